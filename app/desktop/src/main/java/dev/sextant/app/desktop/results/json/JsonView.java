package dev.sextant.app.desktop.results.json;

import static java.util.Objects.requireNonNull;

import dev.sextant.app.desktop.platform.toolkit.VirtualViewport;
import dev.sextant.client.json.JsonValue;
import dev.sextant.client.json.TextSearch;
import dev.sextant.client.text.AtomicFile;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** Draws the lines that are in view and no others, so a result of any size costs the same. */
public final class JsonView extends VirtualViewport {
    private static final double LINE_HEIGHT = 21;
    private static final double MARGIN = 8;
    private static final double GUTTER = 24;

    private final List<JsonRow> rows = new ArrayList<>();
    private final Region currentLine = new Region();
    private final ObjectProperty<@Nullable JsonValue> current = new SimpleObjectProperty<>();
    private @Nullable JsonLines lines;
    private @Nullable TextSearch search;
    private JsonSelection selection = JsonSelection.NONE;
    private JsonFolds folds = JsonFolds.NONE;
    private Runnable opener = () -> {};
    private int focus = -1;
    private boolean revealing;
    private double widest;

    public JsonView() {
        getStyleClass().add("json-view");
        currentLine.getStyleClass().add("json-current");
        sheet().add(currentLine);
        setOnKeyPressed(this::keyPressed);
        setOnMousePressed(this::mousePressed);
        setOnMouseDragged(this::mouseDragged);
    }

    /** What is displayed; null if nothing is. */
    public @Nullable JsonValue value() {
        return lines == null ? null : lines.root();
    }

    /** The value on the line that was chosen last. */
    ObservableValue<@Nullable JsonValue> current() {
        return current;
    }

    /** Sets what a click on the end of a shortened string does, or Enter on a scalar. */
    void setOpener(Runnable action) {
        opener = action;
    }

    /** Shows another text. The scroll position is kept where it can be, for one event after another. */
    void show(@Nullable JsonValue root) {
        lines = root == null ? null : new JsonLines(root);
        folds = JsonFolds.NONE;
        selection = JsonSelection.NONE;
        focus = -1;
        widest = 0;
        current.set(null);
        requestLayout();
    }

    void highlight(@Nullable TextSearch wanted) {
        search = wanted;
        requestLayout();
    }

    /** Selects a range of bytes, and opens whatever fold or long string hides its start. */
    void reveal(int start, int end) {
        if (lines != null) {
            int line = lines.lineOf(start);
            folds = folds.showing(line);
            focus = start;
            revealing = true;
            select(new JsonSelection(
                    new JsonPosition(lines.lineOf(Math.max(start, end - 1)), end), new JsonPosition(line, start)));
        }
    }

    AtomicFile.Content selectedText() {
        JsonLines all = lines;
        JsonSelection range = selection;
        return all == null ? out -> {} : out -> range.write(all, out);
    }

    void selectAll() {
        if (lines != null) {
            select(JsonSelection.all(lines));
        }
    }

    /** Folds or opens the container on the current line. Where there is nothing to fold, its parent is folded. */
    void fold(boolean folded) {
        JsonValue value = current.get();
        if (value != null && folded && (value.size() == 0 || folds.isFolded(value.line()))) {
            value = value.parent();
        }
        if (value != null) {
            folds = folds.with(value, folded);
            moveTo(folds.rowOf(value.line()), false);
        }
    }

    void setFolds(JsonFolds next) {
        folds = next;
        requestLayout();
    }

    @Override
    protected void draw() {
        JsonLines all = lines;
        int lead = folds.rowOf(selection.lead().line());
        setContentHeight(rowCount() * LINE_HEIGHT + 2 * MARGIN);
        if (revealing && (yOf(lead) < 0 || yOf(lead) > getHeight() - LINE_HEIGHT)) {
            scrollBy(0, yOf(lead) - getHeight() / 3);
        }
        while (rows.size() < getHeight() / LINE_HEIGHT + 2) {
            rows.add(new JsonRow());
            sheet().add(rows.get(rows.size() - 1));
        }
        int first = rowAt(0);
        for (int row = first; row < first + rows.size(); row++) {
            nodeOf(row).setVisible(row < rowCount());
            if (all != null && row < rowCount()) {
                int line = folds.lineOf(row);
                var content = new JsonRow.RowContent(all, line, folds.isFolded(line), focus, search);
                widest = Math.max(widest, nodeOf(row).show(content, selection));
            }
        }
        setContentWidth(GUTTER + widest + 2 * MARGIN);
        if (revealing && all != null) {
            double x = GUTTER + nodeOf(lead).xOf(focus);
            showAcross(x < getWidth() / 2 ? 0 : x - getWidth() / 4, x + getWidth() / 4);
        }
        revealing = false;
        for (int row = first; row < first + rows.size(); row++) {
            nodeOf(row).setLayoutX(Math.rint(GUTTER - left()));
            nodeOf(row).setLayoutY(Math.rint(yOf(row)));
        }
        currentLine.setVisible(current.get() != null && lead >= first && lead < first + rows.size());
        currentLine.resizeRelocate(0, Math.rint(yOf(lead)) - 2, getWidth(), LINE_HEIGHT);
    }

    /** A row keeps its node while it is in view, so that scrolling draws only the rows that come in. */
    private JsonRow nodeOf(int row) {
        return rows.get(row % rows.size());
    }

    private int rowCount() {
        return lines == null ? 0 : folds.rowCount(lines.count());
    }

    private double yOf(int row) {
        return MARGIN + row * LINE_HEIGHT - top();
    }

    private int rowAt(double y) {
        return Math.max(0, Math.min(rowCount() - 1, (int) ((top() + y - MARGIN + 2) / LINE_HEIGHT)));
    }

    private JsonPosition placeAt(MouseEvent event) {
        int row = rowAt(Math.max(0, Math.min(event.getY(), getHeight())));
        return new JsonPosition(folds.lineOf(row), nodeOf(row).offsetAt(event.getX()));
    }

    private void mousePressed(MouseEvent event) {
        requestFocus();
        layout();
        JsonLines all = lines;
        if (all == null || (!event.isPrimaryButtonDown() && !selection.isEmpty())) {
            return;
        }
        JsonPosition at = placeAt(event);
        JsonRow row = nodeOf(folds.rowOf(at.line()));
        String style = row.styleAt(event.getX());
        select(new JsonSelection(event.isShiftDown() ? selection.anchor() : at, at));
        if (!event.isPrimaryButtonDown() || event.isShiftDown()) {
            return;
        }
        if (row.isOnArrow(event.getX()) || style.equals(JsonSegment.FOLDED)) {
            fold(!folds.isFolded(at.line()));
        } else if (style.equals(JsonSegment.MORE)) {
            opener.run();
        } else if (event.getClickCount() == 2) {
            select(JsonSelection.token(all, at));
        }
    }

    private void mouseDragged(MouseEvent event) {
        if (event.isPrimaryButtonDown() && lines != null) {
            layout();
            select(new JsonSelection(selection.anchor(), placeAt(event)));
            scrollBy(
                    Math.min(0, event.getX()) + Math.max(0, event.getX() - getWidth()),
                    Math.min(0, event.getY()) + Math.max(0, event.getY() - getHeight()));
        }
    }

    private void keyPressed(KeyEvent event) {
        int row = current.get() == null
                ? rowAt(0) - 1
                : folds.rowOf(selection.lead().line());
        int page = (int) (getHeight() / LINE_HEIGHT) - 1;
        boolean extend = event.isShiftDown();
        switch (event.getCode()) {
            case UP -> moveTo(row - 1, extend);
            case DOWN -> moveTo(row + 1, extend);
            case PAGE_UP, PAGE_DOWN -> {
                int step = event.getCode() == KeyCode.PAGE_UP ? -page : page;
                scrollBy(0, step * LINE_HEIGHT);
                moveTo(row + step, extend);
            }
            case HOME -> moveTo(0, extend);
            case END -> moveTo(rowCount() - 1, extend);
            case LEFT -> scrollBy(-2 * LINE_HEIGHT, 0);
            case RIGHT -> scrollBy(2 * LINE_HEIGHT, 0);
            case ENTER, SPACE -> open();
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void open() {
        JsonValue value = current.get();
        if (value != null && value.size() > 0) {
            fold(!folds.isFolded(value.line()));
        } else if (value != null) {
            opener.run();
        }
    }

    private void moveTo(int wanted, boolean extend) {
        if (lines == null) {
            return;
        }
        int row = Math.max(0, Math.min(rowCount() - 1, wanted));
        int line = folds.lineOf(row);
        boolean toEnd = extend && line > selection.anchor().line();
        JsonPosition at = new JsonPosition(line, toEnd ? lines.endOf(line) : lines.startOf(line));
        select(new JsonSelection(extend ? selection.anchor() : at, at));
        setContentHeight(rowCount() * LINE_HEIGHT + 2 * MARGIN);
        showBetween(row * LINE_HEIGHT, (row + 1) * LINE_HEIGHT + 2 * MARGIN);
    }

    private void select(JsonSelection range) {
        selection = range;
        current.set(requireNonNull(lines).valueAt(range.lead().line()));
        requestLayout();
    }
}
