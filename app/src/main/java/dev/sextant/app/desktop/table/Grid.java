package dev.sextant.app.desktop.table;

import dev.sextant.app.desktop.reading.Values;
import dev.sextant.app.desktop.toolkit.Messages;
import dev.sextant.app.desktop.toolkit.Viewport;
import dev.sextant.app.desktop.toolkit.Views;
import dev.sextant.app.workspace.table.Column;
import dev.sextant.client.json.JsonValue;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Cursor;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** Draws the cells that are in view and no others, and lets a block of them be selected. */
final class Grid extends Viewport {
    private static final double ROW = 28;
    private static final double GRIP = 5;

    /** The row of the headings. */
    private static final int HEAD = -1;

    private final Consumer<Column> sorter;
    private final Runnable opener;
    private final Widths widths = new Widths();
    private final Map<Cell, Label> drawn = new HashMap<>();
    private final Map<Integer, Function<Column, @Nullable JsonValue>> read = new HashMap<>();

    /** By their style class, which is costly to change. */
    private final Map<String, Deque<Label>> spare = new HashMap<>();

    private final ObjectProperty<@Nullable Block> selection = new SimpleObjectProperty<>();
    private @Nullable Table table;
    private List<Column> columns = List.of();
    private boolean stale;
    private boolean toEnd;
    private int resized = -1;

    private record Cell(int row, int column) {}

    Grid(Consumer<Column> sorter, Runnable opener) {
        this.sorter = sorter;
        this.opener = opener;
        setId("table");
        setAccessibleText(Messages.text("command.table"));
        selection.subscribe((old, now) -> requestLayout());
        setOnKeyPressed(this::keyPressed);
        setOnMousePressed(this::mousePressed);
        setOnMouseDragged(this::mouseDragged);
        setOnMouseMoved(event -> setCursor(gripAt(event) < 0 ? null : Cursor.H_RESIZE));
    }

    ObservableValue<@Nullable Block> selection() {
        return selection;
    }

    /** Shows a table: from where the last one was scrolled to, or at its end. */
    void show(@Nullable Table next, List<Column> shown, boolean atEnd) {
        toEnd = atEnd;
        table = next;
        columns = shown;
        stale = true;
        if (next != null) {
            widths.fit(next, shown);
            widths.fill(getWidth());
        }
        Block block = selection.get();
        if (block != null && (block.bottom() >= rowCount() || block.right() >= shown.size())) {
            selection.set(null);
        }
        requestLayout();
    }

    void selectAll() {
        if (rowCount() > 0) {
            selection.set(new Block(rowCount() - 1, columns.size() - 1, 0, 0));
        }
    }

    @Override
    protected void draw() {
        Table shown = table;
        widths.fill(getWidth());
        setContentHeight((rowCount() + 1) * ROW + BAR);
        setContentWidth(columns.isEmpty() ? 0 : widths.edge(columns.size()));
        scrollBy(0, toEnd ? Double.MAX_VALUE : 0);
        toEnd = false;
        Block view = new Block(
                rowAt(ROW), widths.columnAt(left()), rowAt(getHeight()), widths.columnAt(left() + getWidth()));
        drawn.entrySet().removeIf(each -> {
            Cell cell = each.getKey();
            boolean gone = stale || !view.holds(cell.row() == HEAD ? view.top() : cell.row(), cell.column());
            return gone && spareOf(each.getValue().getStyleClass().get(2)).add(each.getValue());
        });
        stale = false;
        for (int column = view.left(); shown != null && column <= view.right() && column < columns.size(); column++) {
            place(shown, new Cell(HEAD, column));
            for (int row = view.top(); row <= view.bottom() && row < rowCount(); row++) {
                place(shown, new Cell(row, column));
            }
        }
        read.clear();
        spare.values().forEach(labels -> labels.forEach(label -> label.setVisible(false)));
    }

    private Deque<Label> spareOf(String style) {
        return spare.computeIfAbsent(style, key -> new ArrayDeque<>());
    }

    private void place(Table shown, Cell cell) {
        Label label = drawn.computeIfAbsent(cell, key -> write(shown, cell));
        Block block = selection.get();
        Views.state(label, "selected", block != null && block.holds(cell.row(), cell.column()));
        Views.state(label, "lead", block != null && block.row() == cell.row() && block.column() == cell.column());
        double x = widths.edge(cell.column());
        double y = cell.row() == HEAD ? 0 : (cell.row() + 1) * ROW - top();
        label.resizeRelocate(Math.rint(x - left()), Math.rint(y), widths.edge(cell.column() + 1) - x, ROW);
    }

    private Label write(Table shown, Cell cell) {
        Column column = columns.get(cell.column());
        boolean head = cell.row() == HEAD;
        JsonValue value =
                head ? null : read.computeIfAbsent(cell.row(), shown::cells).apply(column);
        String style =
                head ? "grid-head" : value != null && value.kind() == JsonValue.Kind.NULL ? "grid-null" : "grid-value";
        Label label = spareOf(style).poll();
        if (label == null) {
            label = Views.label("", "grid-cell", style);
            label.setViewOrder(head ? -1 : 0);
            sheet().add(label);
            label.applyCss();
        }
        Question.Order order = shown.question.order();
        String arrow = order == null || !order.column().equals(column.name()) ? "" : order.descending() ? " ↓" : " ↑";
        label.setText(
                head ? Messages.shortened(column.name()) + arrow : value == null ? "" : Values.oneLine(value, false));
        label.setVisible(true);
        label.setAlignment(column.numeric() ? Pos.CENTER_RIGHT : Pos.CENTER_LEFT);
        return label;
    }

    private int rowCount() {
        return table == null || columns.isEmpty() ? 0 : table.size();
    }

    private int rowAt(double y) {
        return Math.max(0, Math.min(rowCount() - 1, (int) ((top() + y) / ROW) - 1));
    }

    /** The column whose right edge the pointer is on, in the headings; negative if there is none. */
    private int gripAt(MouseEvent event) {
        double x = left() + event.getX();
        int column = widths.columnAt(x - GRIP);
        return event.getY() < ROW && !columns.isEmpty() && Math.abs(widths.edge(column + 1) - x) <= GRIP ? column : -1;
    }

    private void mousePressed(MouseEvent event) {
        requestFocus();
        resized = gripAt(event);
        if (columns.isEmpty() || resized >= 0) {
            return;
        }
        int column = widths.columnAt(left() + event.getX());
        int row = rowAt(Math.max(ROW, event.getY()));
        Block block = selection.get();
        if (event.isPrimaryButtonDown() && event.getY() < ROW) {
            sorter.accept(columns.get(column));
        } else if (event.isPrimaryButtonDown() || block == null || !block.holds(row, column)) {
            moveTo(row, column, event.isShiftDown());
            if (event.isPrimaryButtonDown() && event.getClickCount() == 2) {
                opener.run();
            }
        }
    }

    private void mouseDragged(MouseEvent event) {
        if (resized >= 0 && resized < columns.size()) {
            widths.drag(resized, left() + event.getX());
            requestLayout();
        } else if (event.isPrimaryButtonDown()
                && selection.get() != null
                && (event.getY() >= ROW || !event.isStillSincePress())) {
            moveTo(rowAt(event.getY()), widths.columnAt(left() + event.getX()), true);
        }
    }

    private void keyPressed(KeyEvent event) {
        Block block = selection.get();
        int row = block == null ? rowAt(ROW) - 1 : block.row();
        int column = block == null ? 0 : block.column();
        int page = (int) (getHeight() / ROW) - 2;
        boolean extend = event.isShiftDown();
        switch (event.getCode()) {
            case UP -> moveTo(row - 1, column, extend);
            case DOWN -> moveTo(row + 1, column, extend);
            case LEFT -> moveTo(row, column - 1, extend);
            case RIGHT -> moveTo(row, column + 1, extend);
            case PAGE_UP -> moveTo(row - page, column, extend);
            case PAGE_DOWN -> moveTo(row + page, column, extend);
            case HOME -> moveTo(0, column, extend);
            case END -> moveTo(rowCount() - 1, column, extend);
            case ENTER -> opener.run();
            case SPACE -> columns.stream().skip(column).findFirst().ifPresent(sorter);
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void moveTo(int wantedRow, int wantedColumn, boolean extend) {
        if (table == null || rowCount() == 0) {
            return;
        }
        int row = Math.max(0, Math.min(rowCount() - 1, wantedRow));
        int column = Math.max(0, Math.min(columns.size() - 1, wantedColumn));
        Block block = selection.get();
        JsonValue value = table.cells(row).apply(columns.get(column));
        selection.set(extend && block != null ? block.reaching(row, column) : Block.at(row, column));
        setAccessibleText(Messages.text(
                "table.cell", columns.get(column).name(), row + 1, value == null ? "" : Values.oneLine(value, false)));
        showBetween(row * ROW, (row + 2) * ROW + BAR);
        showAcross(widths.edge(column), widths.edge(column + 1));
    }
}
