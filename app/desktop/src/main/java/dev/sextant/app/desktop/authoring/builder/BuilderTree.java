package dev.sextant.app.desktop.authoring.builder;

import dev.sextant.app.desktop.platform.toolkit.ListViews;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.assist.builder.Action;
import dev.sextant.assist.builder.Row;
import dev.sextant.assist.builder.RowPath;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** One tab's lines as a list that behaves like a tree. A list stays quick under a type with thousands of fields. */
final class BuilderTree {
    private static final double ROW_HEIGHT = 25;
    private static final double PADDING = 8;

    private static final Set<Row.Kind> VALUES = EnumSet.of(Row.Kind.INPUT, Row.Kind.ALTERNATIVE, Row.Kind.ITEM);

    private final BuilderModel model;
    private final BuilderEdits clicks;
    private final ListView<BuilderLine> list;
    private final ObjectProperty<@Nullable BuilderLine> selected = new SimpleObjectProperty<>();
    private final Consumer<Node> showMenu;
    private final Consumer<String> filterBy;
    private final StringBuilder typedAhead = new StringBuilder();
    private int selectedIndex = -1;
    private @Nullable RowPath lastRoot;

    /** The row that was just ticked, and whose value is to get the keyboard. */
    private @Nullable RowPath ticking;

    private boolean tickWritten;

    /** Whether so many rows are about to come or go that the place in the list would be lost. */
    private boolean regrouped;

    /** Whether the next space that is typed is that of the key which ticked. */
    private boolean swallowsSpace;

    /** Creates a tree. The menu of the selected row is asked for with the node to show it under, and a letter starts the filter. */
    BuilderTree(BuilderModel model, BuilderEdits clicks, Consumer<Node> showMenu, Consumer<String> filterBy) {
        this.filterBy = filterBy;
        this.model = model;
        this.clicks = clicks;
        this.showMenu = showMenu;
        list = new ListView<>(model.lines());
        Views.name(list, "builder", Messages.text("command.builder"));
        list.setFixedCellSize(ROW_HEIGHT);
        list.setCellFactory(view -> new BuilderLineCell(this));
        list.addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
        list.addEventFilter(KeyEvent.KEY_TYPED, this::keyTyped);
        list.setOnContextMenuRequested(event -> showMenu());
        // The list's own selection does not survive a line being replaced, so the path is what counts.
        list.getSelectionModel().selectedItemProperty().subscribe(line -> {
            if (!model.isListing()) {
                selectedIndex = list.getSelectionModel().getSelectedIndex();
                selected.set(line);
                clicks.refusal().set("");
            }
        });
        model.selectedOnly().subscribe((before, now) -> regrouped = true);
        model.onListed(revealed -> {
            restoreSelection(revealed);
            editTickedValue();
        });
    }

    static double heightOf(int rows) {
        return rows * ROW_HEIGHT + PADDING;
    }

    BuilderModel model() {
        return model;
    }

    BuilderEdits clicks() {
        return clicks;
    }

    ListView<BuilderLine> list() {
        return list;
    }

    ObservableValue<@Nullable BuilderLine> selected() {
        return selected;
    }

    void focus() {
        list.requestFocus();
        if (selected.get() == null) {
            list.getSelectionModel().select(firstRow());
        }
    }

    void choose(BuilderLine line) {
        list.getSelectionModel().select(indexOf(line.path()));
    }

    /** Does something to the selected row. */
    void perform(Action action) {
        BuilderLine line = selected.get();
        if (line != null && action == Action.ALIAS) {
            selectedCell().ifPresent(BuilderLineCell::editAlias);
        } else if (line != null) {
            clicks.perform(action, line.path());
        }
    }

    /** Does what a line is there for: a row is ticked or unticked, and a ticked value gets the keyboard. */
    void activate(BuilderLine line) {
        RowPath owner = line.path().parent().orElse(line.path());
        if (line.kind() == BuilderLine.Kind.MORE) {
            model.unfold(owner);
        } else if (line.kind() == BuilderLine.Kind.FIELDS_HEADING) {
            clicks.perform(Action.SELECT_SCALARS, owner);
        } else if (line.row().kind() == Row.Kind.ROOT) {
            model.expand(line.path(), !line.expanded());
        } else {
            ticking = !line.row().ticked()
                            && !line.row().expandable()
                            && VALUES.contains(line.row().kind())
                    ? line.path()
                    : null;
            tickWritten = false;
            typedAhead.setLength(0);
            clicks.toggle(line.path(), () -> tickWritten = true);
        }
    }

    /** Makes a row the root of the view, if there is anything under it. */
    void showFrom(BuilderLine line) {
        if (line.row().expandable()) {
            filterBy.accept("");
            model.showFrom(line.path());
        }
    }

    /** Goes from the root of the view to the row above it. */
    void showParent() {
        Optional.ofNullable(model.shown().getValue().root())
                .ifPresent(root -> model.showFrom(root.parent().orElse(null)));
    }

    /** The row whose fields the user is looking at. */
    Optional<RowPath> container() {
        BuilderListing shown = model.shown().getValue();
        return Optional.ofNullable(shown.root())
                .or(() -> Optional.ofNullable(selected.get()).map(BuilderLine::container))
                .or(() -> Optional.ofNullable(shown.operation()).map(Row::path));
    }

    /** Edits the nearest value that is typed, after the selected row or for -1 before it. Past the last, the tree has the keys. */
    void editNextValue(int direction) {
        List<BuilderLine> lines = model.lines();
        OptionalInt next = IntStream.iterate(
                        selectedIndex + direction,
                        index -> index >= 0 && index < lines.size(),
                        index -> index + direction)
                .filter(index -> lines.get(index).takesText())
                .findFirst();
        list.requestFocus();
        if (next.isPresent()) {
            list.getSelectionModel().select(next.getAsInt());
            selectedCell().ifPresent(cell -> cell.editValue(""));
        }
    }

    private void editTickedValue() {
        BuilderLine line = selected.get();
        if (ticking != null && tickWritten) {
            if (line != null && line.path().equals(ticking) && line.takesText() && list.isFocused()) {
                selectedCell().ifPresent(cell -> cell.editValue(typedAhead.toString()));
            }
            ticking = null;
        }
    }

    void showMenu() {
        selectedCell().map(BuilderLineCell::menuAnchor).ifPresent(showMenu);
    }

    /** A selected row that is gone hands on to the one now in its place, so that the keyboard is not left nowhere. */
    private void restoreSelection(@Nullable RowPath revealed) {
        BuilderLine before = selected.get();
        int found = revealed == null ? -1 : indexOf(revealed);
        int kept = before == null || found >= 0 ? -1 : indexOf(before.path());
        RowPath root = model.shown().getValue().root();
        boolean moved = !Objects.equals(root, lastRoot);
        lastRoot = root;
        int near = moved
                ? firstRow()
                : list.isFocused() ? Math.min(selectedIndex, model.lines().size() - 1) : -1;
        selectedIndex = found >= 0 ? found : kept >= 0 ? kept : near;
        list.getSelectionModel().clearAndSelect(selectedIndex);
        selected.set(selectedIndex < 0 ? null : model.lines().get(selectedIndex));
        if (moved) {
            list.scrollTo(0);
        }

        if (found >= 0 || (regrouped && kept >= 0)) {
            bringIntoView(selectedIndex);
        }
        regrouped = false;
    }

    /** A row that is out of view comes to the middle, where its neighbours can be seen too. */
    private void bringIntoView(int index) {
        list.layout();
        if (index >= 0
                && list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow
                && flow.getVisibleCell(index) == null) {
            flow.scrollToTop(Math.max(0, index - (int) (list.getHeight() / ROW_HEIGHT / 2)));
        } else {
            ListViews.select(list, index);
        }
    }

    private void keyPressed(KeyEvent event) {
        BuilderLine line = selected.getValue();
        if (line == null || !list.isFocused() || event.isShortcutDown()) {
            return;
        }
        switch (event.getCode() == KeyCode.F10 && event.isShiftDown() ? KeyCode.CONTEXT_MENU : event.getCode()) {
            case CONTEXT_MENU -> showMenu();
            case SPACE -> {
                if (ticking == null) {
                    swallowsSpace = true;
                    activate(line);
                }
            }
            case BACK_SPACE -> showParent();
            case ENTER -> {
                if (line.row().value() == null) {
                    activate(line);
                } else {
                    selectedCell().ifPresent(cell -> cell.editValue(""));
                }
            }
            case RIGHT -> {
                if (line.expanded()) {
                    ListViews.select(list, selectedIndex + 1);
                } else if (line.row().expandable()) {
                    model.expand(line.path(), true);
                }
            }
            case LEFT -> {
                if (line.expanded()) {
                    model.expand(line.path(), false);
                } else {
                    int parent = line.path().parent().map(this::indexOf).orElse(selectedIndex);
                    if (parent < 0) {
                        showParent();
                    } else {
                        ListViews.select(list, parent);
                    }
                }
            }
            default -> {
                return;
            }
        }
        event.consume();
    }

    /** What is typed is for the value that is about to appear, or else starts the filter. */
    private void keyTyped(KeyEvent event) {
        String typed = event.getCharacter();
        boolean ofTheTick = swallowsSpace && typed.equals(" ");
        swallowsSpace = false;
        if (ofTheTick) {
            event.consume();
        } else if (list.isFocused() && ticking != null && typed.matches("\\P{Cc}+")) {
            typedAhead.append(typed);
        } else if (list.isFocused() && typed.matches("\\w")) {
            filterBy.accept(typed);
        }
    }

    /** The cell of the selected row, scrolled into view. */
    private Optional<BuilderLineCell> selectedCell() {
        bringIntoView(selectedIndex);
        list.layout();
        return list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow
                        && flow.getVisibleCell(selectedIndex) instanceof BuilderLineCell cell
                ? Optional.of(cell)
                : Optional.empty();
    }

    private int firstRow() {
        return IntStream.range(0, model.lines().size())
                .filter(index -> model.lines().get(index).kind() == BuilderLine.Kind.ROW)
                .findFirst()
                .orElse(-1);
    }

    private int indexOf(RowPath path) {
        List<BuilderLine> lines = model.lines();
        return IntStream.range(0, lines.size())
                .filter(index -> lines.get(index).path().depth() == path.depth()
                        && lines.get(index).path().equals(path))
                .findFirst()
                .orElse(-1);
    }
}
