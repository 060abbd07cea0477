package dev.sextant.app.desktop.results.table;

import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.platform.toolkit.VirtualViewport;
import dev.sextant.app.desktop.results.view.ValuePreview;
import dev.sextant.app.results.table.ResultColumn;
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
final class TableGrid extends VirtualViewport {
    private static final double ROW = 28;
    private static final double GRIP = 5;

    /** The row of the headings. */
    private static final int HEAD = -1;

    private final Consumer<ResultColumn> sorter;
    private final Runnable opener;
    private final ColumnWidths widths = new ColumnWidths();
    private final Map<Cell, Label> drawn = new HashMap<>();
    private final Map<Integer, Function<ResultColumn, @Nullable JsonValue>> read = new HashMap<>();

    /** By their style class, which is costly to change. */
    private final Map<String, Deque<Label>> spare = new HashMap<>();

    private final ObjectProperty<@Nullable CellSelection> selection = new SimpleObjectProperty<>();
    private @Nullable TableContent table;
    private List<ResultColumn> columns = List.of();
    private boolean stale;
    private boolean toEnd;
    private int resized = -1;

    private record Cell(int row, int column) {}

    TableGrid(Consumer<ResultColumn> sorter, Runnable opener) {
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

    ObservableValue<@Nullable CellSelection> selection() {
        return selection;
    }

    /** Shows a table: from where the last one was scrolled to, or at its end. */
    void show(@Nullable TableContent next, List<ResultColumn> shown, boolean atEnd) {
        toEnd = atEnd;
        table = next;
        columns = shown;
        stale = true;
        if (next != null) {
            widths.fit(next, shown);
            widths.fill(getWidth());
        }
        CellSelection block = selection.get();
        if (block != null && (block.bottom() >= rowCount() || block.right() >= shown.size())) {
            selection.set(null);
        }
        requestLayout();
    }

    void selectAll() {
        if (rowCount() > 0) {
            selection.set(new CellSelection(rowCount() - 1, columns.size() - 1, 0, 0));
        }
    }

    @Override
    protected void draw() {
        TableContent shown = table;
        widths.fill(getWidth());
        setContentHeight((rowCount() + 1) * ROW + BAR);
        setContentWidth(columns.isEmpty() ? 0 : widths.edge(columns.size()));
        scrollBy(0, toEnd ? Double.MAX_VALUE : 0);
        toEnd = false;
        CellSelection view = new CellSelection(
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

    private void place(TableContent shown, Cell cell) {
        Label label = drawn.computeIfAbsent(cell, key -> write(shown, cell));
        CellSelection block = selection.get();
        Views.state(label, "selected", block != null && block.holds(cell.row(), cell.column()));
        Views.state(label, "lead", block != null && block.row() == cell.row() && block.column() == cell.column());
        double x = widths.edge(cell.column());
        double y = cell.row() == HEAD ? 0 : (cell.row() + 1) * ROW - top();
        label.resizeRelocate(Math.rint(x - left()), Math.rint(y), widths.edge(cell.column() + 1) - x, ROW);
    }

    private Label write(TableContent shown, Cell cell) {
        ResultColumn column = columns.get(cell.column());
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
        TableQuery.Order order = shown.question.order();
        String arrow = order == null || !order.column().equals(column.name()) ? "" : order.descending() ? " ↓" : " ↑";
        label.setText(
                head
                        ? Messages.shortened(column.name()) + arrow
                        : value == null ? "" : ValuePreview.oneLine(value, false));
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
        CellSelection block = selection.get();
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
        CellSelection block = selection.get();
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
        CellSelection block = selection.get();
        JsonValue value = table.cells(row).apply(columns.get(column));
        selection.set(extend && block != null ? block.reaching(row, column) : CellSelection.at(row, column));
        setAccessibleText(Messages.text(
                "table.cell",
                columns.get(column).name(),
                row + 1,
                value == null ? "" : ValuePreview.oneLine(value, false)));
        showBetween(row * ROW, (row + 2) * ROW + BAR);
        showAcross(widths.edge(column), widths.edge(column + 1));
    }
}
