package dev.sextant.app.desktop.authoring.builder;

import dev.sextant.app.desktop.platform.toolkit.ListViews;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.assist.builder.Action;
import dev.sextant.assist.builder.Row;
import dev.sextant.assist.builder.RowPath;
import java.util.List;
import java.util.Optional;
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

    private final BuilderModel model;
    private final BuilderEdits clicks;
    private final ListView<BuilderLine> list;
    private final ObjectProperty<@Nullable BuilderLine> selected = new SimpleObjectProperty<>();
    private final Consumer<Node> showMenu;
    private int selectedIndex = -1;

    /** Creates a tree. The menu of the selected row is asked for with the node to show it under. */
    BuilderTree(BuilderModel model, BuilderEdits clicks, Consumer<Node> showMenu) {
        this.model = model;
        this.clicks = clicks;
        this.showMenu = showMenu;
        list = new ListView<>(model.lines());
        list.setId("builder");
        list.setAccessibleText(Messages.text("command.builder"));
        list.setFixedCellSize(ROW_HEIGHT);
        list.setCellFactory(view -> new BuilderLineCell(this));
        list.addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
        list.addEventHandler(KeyEvent.KEY_TYPED, this::keyTyped);
        list.setOnContextMenuRequested(event -> showMenu());
        // The list's own selection does not survive a line being replaced, so the path is what counts.
        list.getSelectionModel().selectedItemProperty().subscribe(line -> {
            if (!model.isListing()) {
                selectedIndex = list.getSelectionModel().getSelectedIndex();
                selected.set(line);
                clicks.refusal().set("");
            }
        });
        model.onListed(this::restoreSelection);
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
            list.getSelectionModel().selectFirst();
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

    void showMenu() {
        selectedCell().map(BuilderLineCell::menuAnchor).ifPresent(showMenu);
    }

    /** A selected row that is gone hands on to the one now in its place, so that the keyboard is not left nowhere. */
    private void restoreSelection(@Nullable RowPath revealed) {
        BuilderLine before = selected.get();
        int found = revealed == null ? -1 : indexOf(revealed);
        int kept = before == null || found >= 0 ? -1 : indexOf(before.path());
        int near = list.isFocused() ? Math.min(selectedIndex, model.lines().size() - 1) : -1;
        selectedIndex = found >= 0 ? found : kept >= 0 ? kept : near;
        list.getSelectionModel().clearAndSelect(selectedIndex);
        selected.set(selectedIndex < 0 ? null : model.lines().get(selectedIndex));
        if (found >= 0) {
            bringIntoView(found);
        }
    }

    /** A row that is out of view comes to the middle, where its neighbours can be seen too. */
    private void bringIntoView(int index) {
        list.layout();
        if (list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow && flow.getVisibleCell(index) == null) {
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
            case SPACE -> act(line);
            case ENTER -> {
                if (line.row().value() == null) {
                    act(line);
                } else {
                    selectedCell().ifPresent(BuilderLineCell::editValue);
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
                    line.path().parent().ifPresent(parent -> ListViews.select(list, indexOf(parent)));
                }
            }
            default -> {
                return;
            }
        }
        event.consume();
    }

    /** A letter goes to the next line whose name starts with it. */
    private void keyTyped(KeyEvent event) {
        String letter = event.getCharacter();
        if (!list.isFocused() || !letter.matches("\\w")) {
            return;
        }
        List<BuilderLine> lines = model.lines();
        IntStream.rangeClosed(1, lines.size())
                .map(distance -> (selectedIndex + distance) % lines.size())
                .filter(index -> lines.get(index).row().name().regionMatches(true, 0, letter, 0, 1))
                .findFirst()
                .ifPresent(index -> ListViews.select(list, index));
    }

    private void act(BuilderLine line) {
        if (line.row().kind() == Row.Kind.ROOT) {
            model.expand(line.path(), !line.expanded());
        } else {
            clicks.toggle(line.path());
        }
    }

    /** The cell of the selected row, scrolled into view. */
    private Optional<BuilderLineCell> selectedCell() {
        ListViews.select(list, selectedIndex);
        list.layout();
        return list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow
                        && flow.getVisibleCell(selectedIndex) instanceof BuilderLineCell cell
                ? Optional.of(cell)
                : Optional.empty();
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
