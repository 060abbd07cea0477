package dev.sextant.app.desktop.authoring.builder;

import static java.util.Objects.requireNonNull;

import dev.sextant.app.desktop.platform.commands.Command;
import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.commands.Commands;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.assist.builder.Action;
import dev.sextant.assist.builder.Builder;
import dev.sextant.assist.builder.OperationEdits;
import dev.sextant.assist.builder.Row;
import dev.sextant.assist.builder.RowEdit;
import dev.sextant.assist.builder.RowPath;
import dev.sextant.core.error.Result;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;

/** The commands that name, add, copy and delete operations, extract a fragment and make variables. A name is asked for in a bar over the tree. */
final class OperationCommands {
    private final Supplier<BuilderTree> tree;
    private final TextField name = new TextField();
    private final Label question = Views.rigid(new Label());
    private final HBox bar = new HBox(question, name);

    OperationCommands(Supplier<BuilderTree> tree) {
        this.tree = tree;
        name.setId("builderName");
        question.setLabelFor(name);
        HBox.setHgrow(name, Priority.ALWAYS);
        bar.getStyleClass().add("builder-top");
        Views.show(bar, false);
        name.focusedProperty().subscribe((had, has) -> Views.show(bar, has));
        name.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                tree.get().focus();
            }
        });
    }

    Node nameBar() {
        return bar;
    }

    /** Adds them, and returns those for the menu of an operation's row. */
    List<Command> addTo(
            Commands commands,
            ObservableValue<Boolean> hasSchema,
            ObservableValue<@Nullable BuilderLine> selected,
            Runnable toFront) {
        Map<CommandId, Consumer<RowPath>> actions = new EnumMap<>(CommandId.class);
        actions.put(
                CommandId.NAME_OPERATION,
                path -> ask(
                        "builder.operationName",
                        nameAt(path),
                        typed -> tree.get().clicks().rename(path, typed)));
        actions.put(CommandId.ADD_OPERATION, path -> change(builder -> OperationEdits.add(builder, path)));
        actions.put(CommandId.DUPLICATE_OPERATION, path -> change(builder -> OperationEdits.duplicate(builder, path)));
        actions.put(CommandId.DELETE_OPERATION, path -> change(builder -> OperationEdits.delete(builder, path)));
        actions.put(CommandId.ALL_TO_VARIABLES, path -> tree.get().clicks().allToVariables(path));
        commands.add(Command.of(CommandId.EXTRACT_FRAGMENT, () -> {
                    toFront.run();
                    extract(requireNonNull(selected.getValue()).row());
                })
                .enabledWhile(selected.map(line -> line.row().actions().contains(Action.CLEAR))
                        .orElse(false)));
        return actions.entrySet().stream()
                .map(action -> commands.add(Command.of(action.getKey(), () -> {
                            toFront.run();
                            tree.get().container().ifPresent(action.getValue());
                        })
                        .enabledWhile(hasSchema)))
                .toList();
    }

    private void extract(Row row) {
        String type = row.about().type().isEmpty()
                ? row.about().coordinate()
                : row.about().type().replaceAll("\\W", "");
        ask(
                "builder.fragmentName",
                type + "Fields",
                typed -> change(builder -> OperationEdits.extractFragment(builder, row.path(), typed)));
    }

    private String nameAt(RowPath path) {
        return tree.get().model().shown().getValue().rootOf(path).map(Row::name).orElse("");
    }

    private void change(Function<Builder, Result<RowEdit>> change) {
        tree.get().clicks().change(change);
    }

    private void ask(String messageKey, String proposal, Consumer<String> answer) {
        question.setText(Messages.text(messageKey));
        name.setText(proposal);
        name.setOnAction(event -> {
            String typed = name.getText();
            tree.get().focus();
            answer.accept(typed);
        });
        Views.show(bar, true);
        name.requestFocus();
        name.selectAll();
    }
}
