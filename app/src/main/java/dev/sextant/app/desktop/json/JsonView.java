package dev.sextant.app.desktop.json;

import dev.sextant.app.desktop.json.JsonSelection.Position;
import dev.sextant.app.desktop.toolkit.Copyable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.geometry.Orientation;
import javafx.scene.Group;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;

/** Draws the lines that are in view and no others, so a result of any size costs the same. */
public final class JsonView extends Region implements Copyable {
    private static final double LINE_HEIGHT = 21;
    private static final double MARGIN = 12;
    private static final double BAR = 8;

    private final Group sheet = new Group();
    private final List<JsonRow> rows = new ArrayList<>();
    private final ScrollBar vertical = new ScrollBar();
    private final ScrollBar horizontal = new ScrollBar();
    private final Rectangle clip = new Rectangle();
    private JsonLines lines = JsonLines.EMPTY;
    private JsonSelection selection = JsonSelection.NONE;
    private double widest;

    public JsonView() {
        getStyleClass().add("json-view");
        setFocusTraversable(true);
        setClip(clip);
        sheet.setManaged(false);
        sheet.setAutoSizeChildren(false);
        vertical.setOrientation(Orientation.VERTICAL);
        for (ScrollBar bar : List.of(vertical, horizontal)) {
            bar.setUnitIncrement(LINE_HEIGHT);
            bar.valueProperty().subscribe(value -> requestLayout());
            bar.addEventHandler(MouseEvent.ANY, MouseEvent::consume);
        }
        getChildren().addAll(sheet, vertical, horizontal);
        setOnScroll(event -> scrollBy(-event.getDeltaX(), -event.getDeltaY()));
        setOnKeyPressed(this::keyPressed);
        setOnMousePressed(this::mousePressed);
        setOnMouseDragged(this::mouseDragged);
    }

    public JsonLines lines() {
        return lines;
    }

    /** Shows other lines. The scroll position is kept where it can be, for one event after another. */
    public void show(JsonLines newLines) {
        lines = newLines;
        widest = 0;
        select(JsonSelection.NONE);
    }

    public void scrollToStart() {
        vertical.setValue(0);
        horizontal.setValue(0);
    }

    /** The selection, or everything if nothing is selected. */
    @Override
    public Supplier<String> copiedText() {
        JsonLines all = lines;
        JsonSelection range = selection;
        return () -> range.isEmpty() ? all.text() : range.text(all);
    }

    @Override
    public void selectAll() {
        select(JsonSelection.all(lines));
    }

    @Override
    protected double computePrefWidth(double height) {
        return 0;
    }

    @Override
    protected double computePrefHeight(double width) {
        return 0;
    }

    @Override
    protected void layoutChildren() {
        clip.setWidth(getWidth());
        clip.setHeight(getHeight());
        fit(vertical, lines.count() * LINE_HEIGHT + 2 * MARGIN, getHeight());
        int first = lineAt(0);
        int shown = Math.min(lines.count() - first, (int) (getHeight() / LINE_HEIGHT) + 2);
        while (rows.size() < shown) {
            JsonRow row = new JsonRow();
            rows.add(row);
            sheet.getChildren().add(row);
        }
        for (int i = 0; i < rows.size(); i++) {
            rows.get(i).setVisible(i < shown);
            if (i < shown) {
                widest = Math.max(widest, rows.get(i).show(lines, first + i, selection));
            }
        }
        fit(horizontal, widest + 2 * MARGIN, getWidth());
        for (int i = 0; i < shown; i++) {
            rows.get(i).setLayoutX(Math.rint(MARGIN - horizontal.getValue()));
            rows.get(i).setLayoutY(Math.rint(MARGIN + (first + i) * LINE_HEIGHT - vertical.getValue()));
        }
        vertical.resizeRelocate(getWidth() - BAR, 0, BAR, getHeight());
        horizontal.resizeRelocate(0, getHeight() - BAR, getWidth() - BAR, BAR);
    }

    private static void fit(ScrollBar bar, double content, double view) {
        double hidden = Math.max(0, content - view);
        bar.setVisible(hidden > 0);
        bar.setMax(hidden);
        bar.setVisibleAmount(hidden * view / content);
        bar.setBlockIncrement(view - LINE_HEIGHT);
        bar.setValue(Math.min(bar.getValue(), hidden));
    }

    private int lineAt(double y) {
        return Math.max(0, Math.min(lines.count() - 1, (int) ((vertical.getValue() + y - MARGIN) / LINE_HEIGHT)));
    }

    private Position positionAt(MouseEvent event) {
        int line = lineAt(Math.max(0, Math.min(event.getY(), getHeight())));
        int row = Math.min(line - lineAt(0), rows.size() - 1);
        return new Position(line, rows.get(row).columnAt(event.getX()));
    }

    private void mousePressed(MouseEvent event) {
        requestFocus();
        if (event.isPrimaryButtonDown() && lines.count() > 0 && !rows.isEmpty()) {
            Position at = positionAt(event);
            select(
                    event.getClickCount() == 2
                            ? JsonSelection.token(lines, at)
                            : new JsonSelection(event.isShiftDown() ? selection.anchor() : at, at));
        }
    }

    private void mouseDragged(MouseEvent event) {
        if (event.isPrimaryButtonDown() && lines.count() > 0 && !rows.isEmpty()) {
            select(new JsonSelection(selection.anchor(), positionAt(event)));
            scrollBy(0, Math.min(0, event.getY()) + Math.max(0, event.getY() - getHeight()));
        }
    }

    private void keyPressed(KeyEvent event) {
        switch (event.getCode()) {
            case UP -> scrollBy(0, -LINE_HEIGHT);
            case DOWN -> scrollBy(0, LINE_HEIGHT);
            case LEFT -> scrollBy(-LINE_HEIGHT, 0);
            case RIGHT -> scrollBy(LINE_HEIGHT, 0);
            case PAGE_UP -> scrollBy(0, -vertical.getBlockIncrement());
            case PAGE_DOWN -> scrollBy(0, vertical.getBlockIncrement());
            case HOME -> vertical.setValue(0);
            case END -> vertical.setValue(vertical.getMax());
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void scrollBy(double x, double y) {
        horizontal.setValue(Math.max(0, Math.min(horizontal.getMax(), horizontal.getValue() + x)));
        vertical.setValue(Math.max(0, Math.min(vertical.getMax(), vertical.getValue() + y)));
    }

    private void select(JsonSelection range) {
        selection = range;
        requestLayout();
    }
}
