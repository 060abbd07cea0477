package dev.sextant.app.desktop.results.json;

import dev.sextant.app.desktop.platform.toolkit.Emoji;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.client.json.JsonValue;
import dev.sextant.client.json.TextSearch;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.shape.Path;
import javafx.scene.shape.PathElement;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.jspecify.annotations.Nullable;

/** One visible line, with its selection and match highlights, and its fold arrow on the left. */
final class JsonRow extends Group {
    private static final double ARROW_X = -15;
    private static final double ARROW_SIZE = 8;

    private final TextFlow flow = new TextFlow();
    private final Path selected = new Path();
    private final Path found = new Path();
    private final Region arrow = new Region();
    private List<JsonSegment> pieces = List.of();
    private @Nullable RowContent content;

    /** All that the text of a row depends on. */
    record RowContent(
            JsonLines lines,
            int line,
            boolean folded,
            int focus,
            @Nullable TextSearch search) {}

    JsonRow() {
        selected.getStyleClass().add("json-selection");
        found.getStyleClass().add("json-found");
        arrow.getStyleClass().add("json-arrow");
        arrow.resizeRelocate(ARROW_X, 5, ARROW_SIZE, ARROW_SIZE);
        getChildren().addAll(found, selected, flow, arrow);
        setManaged(false);
        setAutoSizeChildren(false);
    }

    /** Draws a line and returns its width. */
    double show(RowContent wanted, JsonSelection selection) {
        boolean changed = !wanted.equals(content);
        if (changed) {
            content = wanted;
            write(wanted.lines().pieces(wanted.line(), wanted.folded(), wanted.focus()));
            JsonValue value = wanted.lines().valueAt(wanted.line());
            arrow.setVisible(value.size() > 0 && value.line() == wanted.line());
            Views.state(arrow, "folded", wanted.folded());
        }
        flow.autosize();
        flow.layout();
        if (changed) {
            found.getElements().setAll(matches(wanted));
        }
        int from = wanted.line() > selection.first().line()
                ? 0
                : columnOf(selection.first().offset(), true);
        int to = columnOf(selection.last().offset(), false);
        boolean within = wanted.line() >= selection.first().line()
                && wanted.line() <= selection.last().line();
        selected.getElements().setAll(within && from < to ? flow.rangeShape(from, to) : new PathElement[0]);
        return flow.getWidth();
    }

    boolean isOnArrow(double x) {
        return arrow.isVisible() && x < getLayoutX();
    }

    /** The style of what is at a place. */
    String styleAt(double x) {
        for (Node text : flow.getChildren()) {
            if (x - getLayoutX() < text.getBoundsInParent().getMaxX()) {
                return text.getStyleClass().get(1);
            }
        }
        return "";
    }

    int offsetAt(double x) {
        int column = flow.hitTest(new Point2D(x - getLayoutX(), flow.getHeight() / 2))
                .getInsertionIndex();
        for (JsonSegment piece : pieces) {
            if (column <= piece.text().length()) {
                return piece.offsetAt(column);
            }
            column -= piece.text().length();
        }
        return pieces.get(pieces.size() - 1).end();
    }

    /** How far from the start of the row an offset is drawn. */
    double xOf(int offset) {
        return new Path(flow.caretShape(columnOf(offset, true), true))
                .getLayoutBounds()
                .getMinX();
    }

    private void write(List<JsonSegment> wanted) {
        pieces = wanted;
        List<Node> texts = flow.getChildren();
        texts.subList(Math.min(texts.size(), wanted.size()), texts.size()).clear();
        for (int i = 0; i < wanted.size(); i++) {
            if (i == texts.size()) {
                texts.add(new Text());
            }
            Text text = (Text) texts.get(i);
            text.setText(Emoji.drawable(wanted.get(i).text()));
            List<String> style = List.of("text", wanted.get(i).styleClass());
            if (!style.equals(text.getStyleClass())) {
                text.getStyleClass().setAll(style);
                text.applyCss();
            }
        }
    }

    private List<PathElement> matches(RowContent shown) {
        List<PathElement> shapes = new ArrayList<>();
        TextSearch search = shown.search();
        for (JsonSegment piece : pieces) {
            for (int from = piece.start(); search != null && piece.exact() && from < piece.end(); ) {
                Optional<TextSearch.Match> match = search.first(shown.lines().root(), from, piece.end());
                match.ifPresent(at ->
                        shapes.addAll(List.of(flow.rangeShape(columnOf(at.start(), true), columnOf(at.end(), false)))));
                from = match.map(TextSearch.Match::end).orElse(piece.end());
            }
        }
        return shapes;
    }

    /** The indentation counts as before any offset. A range that starts inside a stand-in takes all of it. */
    private int columnOf(int offset, boolean isStart) {
        int column = pieces.get(0).text().length();
        for (JsonSegment piece : pieces.subList(1, pieces.size())) {
            column += isStart && !piece.exact() && offset < piece.end() ? 0 : piece.columnOf(offset);
        }
        return column;
    }
}
