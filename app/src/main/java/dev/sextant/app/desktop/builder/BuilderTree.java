package dev.sextant.app.desktop.builder;

import dev.sextant.app.desktop.toolkit.Messages;
import dev.sextant.assist.builder.Row;
import dev.sextant.assist.builder.RowPath;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ListView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** One tab's lines as a list that behaves like a tree. A list stays quick under a type with thousands of fields. */
final class BuilderTree {
    private static final double ROW_HEIGHT = 25;

    private final BuilderModel model;
    private final ListView<Line> list;
    private final ObjectProperty<@Nullable Line> selected = new SimpleObjectProperty<>();
    private @Nullable RowPath chosen;

    BuilderTree(BuilderModel model) {
        this.model = model;
        list = new ListView<>(model.lines());
        list.setId("builder");
        list.setAccessibleText(Messages.text("command.builder"));
        list.setFixedCellSize(ROW_HEIGHT);
        list.setCellFactory(view -> new LineCell(model, this::choose));
        list.addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
        list.addEventHandler(KeyEvent.KEY_TYPED, this::keyTyped);
        // The list's own selection does not survive a line being replaced, so the path is what counts.
        list.getSelectionModel().selectedItemProperty().subscribe(line -> {
            if (!model.isListing()) {
                chosen = line == null ? null : line.path();
                selected.set(line);
                model.refusal().set("");
            }
        });
        model.onListed(this::restoreSelection);
    }

    BuilderModel model() {
        return model;
    }

    ListView<Line> list() {
        return list;
    }

    ObservableValue<@Nullable Line> selected() {
        return selected;
    }

    void focus() {
        list.requestFocus();
        if (chosen == null) {
            list.getSelectionModel().selectFirst();
        }
    }

    private void choose(Line line) {
        list.getSelectionModel().select(indexOf(line.path()));
    }

    private void restoreSelection() {
        int index = indexOf(chosen);
        list.getSelectionModel().clearAndSelect(index);
        selected.set(index < 0 ? null : model.lines().get(index));
    }

    private void keyPressed(KeyEvent event) {
        Line line = selected.getValue();
        if (line == null || !list.isFocused() || event.isShortcutDown()) {
            return;
        }
        switch (event.getCode()) {
            case SPACE -> act(line);
            case ENTER -> {
                if (line.row().value() == null) {
                    act(line);
                } else {
                    cellOf(line).ifPresent(LineCell::editValue);
                }
            }
            case RIGHT -> {
                if (line.expanded()) {
                    goTo(indexOf(line.path()) + 1);
                } else if (line.row().expandable()) {
                    model.expand(line.path(), true);
                }
            }
            case LEFT -> {
                if (line.expanded()) {
                    model.expand(line.path(), false);
                } else {
                    line.path().parent().ifPresent(parent -> goTo(indexOf(parent)));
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
        List<Line> lines = model.lines();
        int from = indexOf(chosen);
        IntStream.rangeClosed(1, lines.size())
                .map(distance -> (from + distance) % lines.size())
                .filter(index -> lines.get(index).row().name().regionMatches(true, 0, letter, 0, 1))
                .findFirst()
                .ifPresent(this::goTo);
    }

    private void act(Line line) {
        if (line.row().kind() == Row.Kind.ROOT) {
            model.expand(line.path(), !line.expanded());
        } else {
            model.toggle(line.row());
        }
    }

    private void goTo(int index) {
        list.getSelectionModel().select(index);
        if (list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
            flow.scrollTo(index);
        }
    }

    private Optional<LineCell> cellOf(Line line) {
        return list.lookupAll(".list-cell").stream()
                .map(LineCell.class::cast)
                .filter(cell -> cell.isVisible() && line.equals(cell.getItem()))
                .findFirst();
    }

    private int indexOf(@Nullable RowPath path) {
        List<Line> lines = model.lines();
        return IntStream.range(0, lines.size())
                .filter(index -> lines.get(index).path().equals(path))
                .findFirst()
                .orElse(-1);
    }
}
