package dev.sextant.app.desktop.results.tree;

import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.commands.Commands;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.RefreshTask;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.results.view.FilteredResult;
import dev.sextant.app.desktop.results.view.ResultView;
import dev.sextant.app.desktop.results.view.ResultViewContext;
import dev.sextant.app.results.FilterMatches;
import dev.sextant.app.results.ResultFilter;
import dev.sextant.app.run.SelectedOperation;
import dev.sextant.assist.results.ResultTypes;
import dev.sextant.client.json.JsonValue;
import dev.sextant.client.jsonpath.JsonPath;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.schema.Schema;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.input.KeyCode;
import org.jspecify.annotations.Nullable;

/** The Tree view of a result, or of what the filter finds in it. */
public final class TreePane implements ResultView {
    private static final int MOST_MARKED_ERRORS = 1_000;

    private final FilteredResult filteredResult;
    private final TreeView<TreeRow> tree = new TreeView<>();
    private final Map<List<String>, Boolean> opened = new HashMap<>();
    private final RefreshTask<TreeContent> refresh;
    private final StringProperty matchCount = new SimpleStringProperty("");
    private final ObservableValue<String> status;
    private Map<List<Object>, String> errors = Map.of();
    private @Nullable ResultTypes types;
    private ResultFilter applied = ResultFilter.NONE;

    private record TreeContent(JsonValue response, @Nullable FilterMatches matches, Map<List<Object>, String> errors) {}

    public TreePane(FilteredResult filteredResult, ResultViewContext viewContext) {
        this.filteredResult = filteredResult;
        refresh = new RefreshTask<>(viewContext.threads(), this::show, filteredResult::report);
        Views.name(tree, "tree", Messages.text("command.tree"));
        tree.setShowRoot(false);
        tree.setFixedCellSize(24);
        tree.setMinSize(0, 0);
        tree.setCellFactory(view -> new TreeRowCell(this::typeAt, path -> errors.getOrDefault(path, "")));
        tree.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                viewContext.commands().run(CommandId.SHOW_WHOLE);
            }
        });
        status = Bindings.createStringBinding(
                this::describe,
                refresh.busy(),
                matchCount,
                tree.getSelectionModel().selectedItemProperty());
        viewContext.addMenu(tree);
        Commands.claim(tree, CommandId.COPY, () -> viewContext.commands().run(CommandId.COPY_VALUE));
        filteredResult.run().sent().subscribe(selected -> findTypes());
        Views.whileShown(tree, filteredResult.subject(), this::show);
    }

    @Override
    public Node root() {
        return tree;
    }

    @Override
    public void focus() {
        tree.requestFocus();
    }

    @Override
    public ObservableValue<String> status() {
        return status;
    }

    @Override
    public Optional<JsonValue> selected() {
        return Optional.ofNullable(tree.getSelectionModel().getSelectedItem())
                .map(TreeItem::getValue)
                .map(TreeRow::value);
    }

    private void show(FilteredResult.@Nullable Subject subject) {
        if (subject == null || !subject.filter().equals(applied)) {
            refresh.cancel();
            tree.setRoot(null);
            matchCount.set("");
        }
        if (subject != null) {
            applied = subject.filter();
            refresh.soon(() -> read(subject));
        }
    }

    private void show(TreeContent content) {
        FilterMatches matches = content.matches();
        int selected = tree.getSelectionModel().getSelectedIndex();
        errors = content.errors();
        tree.setRoot(LazyTreeItem.root(content.response(), matches, opened));
        tree.getSelectionModel().clearAndSelect(selected);
        matchCount.set(matches == null ? Messages.text("tree.hint") : Messages.text("find.count", matches.size()));
    }

    private static TreeContent read(FilteredResult.Subject subject) {
        Map<List<Object>, String> errors = new HashMap<>();
        subject.reply().response().errors().stream()
                .limit(MOST_MARKED_ERRORS)
                .filter(error -> !error.path().isEmpty())
                .forEach(error -> errors.putIfAbsent(
                        subject.reply().dataAt(error.path()).path(),
                        Messages.shortened(error.message()).replaceAll("\\s+", " ")));
        JsonValue json = subject.reply().json();
        return new TreeContent(
                json, subject.filter().isEmpty() ? null : FilterMatches.of(subject.filter(), json), errors);
    }

    private void findTypes() {
        SelectedOperation selected = filteredResult.run().sent().getValue();
        OperationDefinition operation = selected == null ? null : selected.operation();
        Schema schema =
                filteredResult.run().tab().analysis().getValue().schema().orElse(null);
        types = selected == null || operation == null || schema == null
                ? null
                : new ResultTypes(schema, selected.parsed().document(), operation);
        tree.refresh();
    }

    private String typeAt(List<Object> path) {
        return types == null || path.isEmpty() || !path.get(0).equals("data")
                ? ""
                : types.at(path.subList(1, path.size())).stream()
                        .map(String::valueOf)
                        .collect(Collectors.joining(" | "));
    }

    private String describe() {
        if (refresh.busy().getValue() && !applied.isEmpty()) {
            return Messages.text("filter.busy");
        }
        return selected()
                .map(value -> Messages.shortened(JsonPath.textOf(value.path())))
                .orElse(matchCount.get());
    }
}
