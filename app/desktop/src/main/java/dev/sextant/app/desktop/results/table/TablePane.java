package dev.sextant.app.desktop.results.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.commands.Commands;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Notice;
import dev.sextant.app.desktop.platform.toolkit.NoticeView;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.results.view.ResultView;
import dev.sextant.app.desktop.results.view.ResultViewContext;
import dev.sextant.app.results.table.CsvWriter;
import dev.sextant.app.results.table.ResultColumn;
import dev.sextant.app.results.table.ResultList;
import dev.sextant.app.results.table.TableRows;
import dev.sextant.client.json.JsonValue;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** The Table view, with the menus that choose its list and its columns. */
public final class TablePane implements ResultView {
    private static final int MOST_IN_MENU = 200;

    private final TableModel model;
    private final ResultViewContext viewContext;
    private final TableGrid grid;
    private final Parent root;
    private final ObservableValue<String> status;
    private List<?> offered = List.of();

    @FXML
    private StackPane stack;

    @FXML
    private NoticeView noRows;

    @FXML
    private MenuButton tableList;

    @FXML
    private MenuButton tableColumns;

    public TablePane(TableModel model, ResultViewContext viewContext) {
        this.model = model;
        this.viewContext = viewContext;
        root = Views.load(this, "table.fxml");
        grid = new TableGrid(model::sortBy, () -> viewContext.commands().run(CommandId.SHOW_WHOLE));
        stack.getChildren().add(0, grid);
        status = Bindings.createStringBinding(this::describe, model.table(), model.busy());
        viewContext.addMenu(
                grid,
                CommandId.COPY,
                CommandId.SELECT_ALL,
                CommandId.SORT_COLUMN,
                CommandId.HIDE_COLUMN,
                CommandId.SHOW_COLUMNS);
        Commands.claim(grid, CommandId.COPY, this::copy);
        Commands.claim(grid, CommandId.SELECT_ALL, grid::selectAll);
        model.table().subscribe((before, now) -> {
            if (before != null
                    && now != null
                    && now.question.response() != null
                    && before.complete
                    && (!before.question.filter().equals(now.question.filter())
                            || !Objects.equals(before.question.chosen(), now.question.chosen())
                            || !Objects.equals(before.question.order(), now.question.order()))) {
                grid.scrollToTop();
            }
            draw();
        });
        model.following().subscribe((was, now) -> draw());
        grid.addEventFilter(InputEvent.ANY, this::stopFollowing);
        model.hidden().subscribe(names -> draw());
        Views.whileShown(root, model.question(), model::answer);
    }

    @Override
    public Node root() {
        return root;
    }

    @Override
    public void focus() {
        grid.requestFocus();
    }

    @Override
    public List<Node> tools() {
        return List.of(tableList, tableColumns);
    }

    @Override
    public ObservableValue<String> status() {
        return status;
    }

    @Override
    public Optional<JsonValue> selected() {
        TableContent table = model.table().getValue();
        CellSelection block = grid.selection().getValue();
        return table == null || block == null
                ? Optional.empty()
                : column().flatMap(column -> table.located(block.row(), column));
    }

    /** Sorts by the column of the selected cell. */
    public void sort() {
        column().ifPresent(model::sortBy);
    }

    public void hideColumn() {
        column().ifPresent(column -> model.setHidden(column, true));
    }

    public void showColumns() {
        model.hidden().set(Set.of());
    }

    private Optional<ResultColumn> column() {
        CellSelection block = grid.selection().getValue();
        return model.shownColumns().stream()
                .skip(block == null ? 0 : block.column())
                .findFirst();
    }

    /** One cell is copied as it is. A block is copied for a spreadsheet, under the names if it is the whole table. */
    private void copy() {
        TableContent table = model.table().getValue();
        CellSelection block = grid.selection().getValue();
        if (table == null || block == null || block.isOneCell()) {
            viewContext.commands().run(CommandId.COPY_VALUE);
            return;
        }
        List<ResultColumn> all = model.shownColumns();
        List<ResultColumn> columns = all.subList(block.left(), block.right() + 1);
        int count = block.bottom() - block.top() + 1;
        viewContext
                .exporter()
                .copy(
                        out -> {
                            Writer text = new OutputStreamWriter(out, UTF_8);
                            TableRows rows = table.between(block.top(), block.bottom());
                            if (count == table.size() && columns.size() == all.size()) {
                                CsvWriter.withTabs(text).writeTable(rows, columns);
                            } else {
                                CsvWriter.withTabs(text).writeRows(rows, columns);
                            }
                            text.flush();
                        },
                        Messages.text("table.copied", (long) count * columns.size()));
    }

    /** Whoever scrolls back or picks a cell wants the rows to stay where they are. */
    private void stopFollowing(InputEvent event) {
        boolean takesOver = event instanceof ScrollEvent scroll
                ? scroll.getDeltaY() > 0
                : event.getEventType() == MouseEvent.MOUSE_PRESSED
                        || (event instanceof KeyEvent key && key.getCode().isNavigationKey());
        if (takesOver) {
            model.following().set(false);
        }
    }

    private void draw() {
        TableContent table = model.table().getValue();
        List<ResultColumn> shown = model.shownColumns();
        boolean live = table != null && table.question.response() == null && table.question.order() == null;
        grid.show(table, shown, live && model.following().get());
        noRows.show(table == null ? null : explain(table, shown));
        Optional<ResultList> list = table == null ? Optional.empty() : table.question.listAmong(table.lists);
        Views.show(tableList, list.isPresent());
        list.ifPresent(chosen -> tableList.setText(Messages.shortened(chosen.name())));
        tableColumns.setDisable(table == null || table.columns.isEmpty());
        if (table != null) {
            fillMenus(table);
        }
    }

    private @Nullable Notice explain(TableContent table, List<ResultColumn> shown) {
        if (table.size() == 0 || table.columns.isEmpty()) {
            boolean filtered = !table.question.filter().isEmpty();
            return table.complete
                    ? Notice.hint(
                            Messages.text("table.none"),
                            Messages.text(filtered ? "table.none.filtered" : "table.none.detail"))
                    : null;
        }
        return shown.isEmpty()
                ? Notice.hint(
                        Messages.text("table.allHidden"),
                        "",
                        Notice.Action.of("command.showColumns", this::showColumns))
                : null;
    }

    /** Only when they have changed, since a menu may be open while events come in. */
    private void fillMenus(TableContent table) {
        List<?> wanted = List.of(table.lists, table.columns, model.hidden().get());
        if (wanted.equals(offered)) {
            return;
        }
        offered = wanted;
        tableList.getItems().clear();
        for (ResultList list : table.lists) {
            tableList.getItems().add(Views.menuItem(Messages.shortened(list.name()), () -> model.choose(list)));
        }
        tableColumns.getItems().setAll(viewContext.commands().item(CommandId.SHOW_COLUMNS), new SeparatorMenuItem());
        for (ResultColumn column : table.columns.subList(0, Math.min(table.columns.size(), MOST_IN_MENU))) {
            CheckMenuItem item = new CheckMenuItem(Messages.shortened(column.name()));
            item.setMnemonicParsing(false);
            item.setId("column-" + column.name());
            item.setSelected(!model.hidden().get().contains(column.name()));
            item.setOnAction(event -> model.setHidden(column, !item.isSelected()));
            tableColumns.getItems().add(item);
        }
    }

    private String describe() {
        TableContent table = model.table().getValue();
        boolean live = table != null && table.question.response() == null;
        if (model.busy().getValue() && !live) {
            return Messages.text(table == null || !table.complete ? "table.reading" : "table.arranging");
        }
        if (table == null || live) {
            return "";
        }
        if (!table.complete) {
            return Messages.text("table.firstRows", table.total());
        }
        return table.question.looksForText()
                ? Messages.text("table.someRows", table.size(), table.total())
                : Messages.text("table.rows", table.size());
    }
}
