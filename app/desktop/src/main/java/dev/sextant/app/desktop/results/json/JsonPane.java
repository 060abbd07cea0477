package dev.sextant.app.desktop.results.json;

import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.commands.Commands;
import dev.sextant.app.desktop.platform.toolkit.LatestTask;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.RefreshTask;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.results.view.FilteredResult;
import dev.sextant.app.desktop.results.view.ResultView;
import dev.sextant.app.desktop.results.view.ResultViewContext;
import dev.sextant.app.results.FilterMatches;
import dev.sextant.app.results.ResultFilter;
import dev.sextant.client.json.JsonValue;
import dev.sextant.client.json.TextSearch;
import dev.sextant.client.jsonpath.JsonPath;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** The JSON view of a result, or of the filter's matches, with its find bar. */
public final class JsonPane implements ResultView {
    private final FilteredResult filteredResult;
    private final Parent root;
    private final JsonFinder finder;
    private final LatestTask folding;
    private final RefreshTask<FilterMatches.Extract> narrowing;
    private final ObjectProperty<@Nullable FilterMatches> matches = new SimpleObjectProperty<>();
    private final IntegerProperty lineCount = new SimpleIntegerProperty();
    private final ObservableValue<String> status;
    private ResultFilter applied = ResultFilter.NONE;

    @FXML
    private JsonView json;

    @FXML
    private Node findBar;

    @FXML
    private TextField jsonQuery;

    @FXML
    private Label jsonCount;

    @FXML
    private Button openFind;

    public JsonPane(FilteredResult filteredResult, ResultViewContext viewContext) {
        this.filteredResult = filteredResult;
        root = Views.load(this, "json.fxml");
        finder = new JsonFinder(viewContext.threads(), match -> json.reveal(match.start(), match.end()));
        folding =
                new LatestTask(viewContext.threads().io(), viewContext.threads().ui());
        narrowing = new RefreshTask<>(
                viewContext.threads(), found -> show(found.json(), found.matches()), filteredResult::report);
        status = Bindings.createStringBinding(this::describe, narrowing.busy(), matches, lineCount, json.current());
        Views.show(findBar, false);
        jsonCount.textProperty().bind(finder.status());
        jsonQuery.textProperty().subscribe((old, text) -> {
            search();
            finder.step(1);
        });
        jsonQuery.addEventFilter(KeyEvent.KEY_PRESSED, this::keyInQuery);
        json.setOpener(() -> viewContext.commands().run(CommandId.SHOW_WHOLE));
        viewContext.addMenu(
                json, CommandId.COPY, CommandId.SELECT_ALL, CommandId.FIND, CommandId.FOLD_ALL, CommandId.UNFOLD_ALL);
        Commands.claim(json, CommandId.COPY, () -> viewContext.exporter().copy(json.selectedText(), ""));
        Commands.claim(json, CommandId.SELECT_ALL, json::selectAll);
        Commands.claim(root, CommandId.FIND, this::find);
        Commands.claim(root, CommandId.FIND_NEXT, this::next);
        Commands.claim(root, CommandId.FIND_PREVIOUS, this::previous);
        Commands.claim(root, CommandId.FOLD, () -> json.fold(true));
        Commands.claim(root, CommandId.UNFOLD, () -> json.fold(false));
        Commands.claim(root, CommandId.FOLD_ALL, this::foldAll);
        Commands.claim(root, CommandId.UNFOLD_ALL, () -> json.setFolds(JsonFolds.NONE));
        Views.whileShown(root, filteredResult.subject(), this::show);
    }

    @Override
    public Node root() {
        return root;
    }

    @Override
    public void focus() {
        json.requestFocus();
    }

    @Override
    public List<Node> tools() {
        return List.of(openFind);
    }

    @Override
    public ObservableValue<String> status() {
        return status;
    }

    @Override
    public Optional<JsonValue> selected() {
        FilterMatches found = matches.get();
        return Optional.ofNullable(json.current().getValue())
                .map(value -> found == null ? value : found.original(value));
    }

    /** Selects a value of the response, taking the filter away if there is one. */
    public void reveal(JsonValue value) {
        if (!filteredResult.run().isSubscription()) {
            filteredResult.typed().set("");
        }
        json.reveal(value.keyStart(), value.isContainer() ? value.start() + 1 : value.end());
        focus();
    }

    private void show(FilteredResult.@Nullable Subject subject) {
        ResultFilter filter = subject == null ? ResultFilter.NONE : subject.filter();
        if (!filter.equals(applied)) {
            narrowing.cancel();
            json.scrollToTop();
            applied = filter;
        }
        if (subject == null || filter.isEmpty()) {
            show(subject == null ? null : subject.reply().json(), null);
        } else {
            narrowing.soon(() -> FilterMatches.extract(filter, subject.reply().json()));
        }
    }

    private void show(@Nullable JsonValue text, @Nullable FilterMatches found) {
        folding.cancel();
        json.show(text);
        matches.set(found);
        lineCount.set(text == null ? 0 : text.lines());
        search();
    }

    private String describe() {
        FilterMatches found = matches.get();
        if (narrowing.busy().getValue()) {
            return Messages.text("filter.busy");
        }
        return selected()
                .map(value -> Messages.shortened(JsonPath.textOf(value.path())))
                .orElse(
                        found == null
                                ? Messages.text("json.lines", lineCount.get())
                                : Messages.text("find.count", found.size()));
    }

    private void foldAll() {
        JsonValue text = json.value();
        if (text != null) {
            folding.submit(() -> JsonFolds.outline(text), json::setFolds);
        }
    }

    private void search() {
        TextSearch search =
                findBar.isVisible() && !jsonQuery.getText().isEmpty() ? new TextSearch(jsonQuery.getText()) : null;
        json.highlight(search);
        finder.lookIn(json.value(), search);
    }

    private void keyInQuery(KeyEvent event) {
        switch (event.getCode()) {
            case ENTER -> finder.step(event.isShiftDown() ? -1 : 1);
            case ESCAPE -> close();
            default -> {
                return;
            }
        }
        event.consume();
    }

    @FXML
    public void find() {
        Views.show(findBar, true);
        jsonQuery.requestFocus();
        jsonQuery.selectAll();
        search();
    }

    @FXML
    void next() {
        step(1);
    }

    @FXML
    void previous() {
        step(-1);
    }

    @FXML
    void close() {
        Views.show(findBar, false);
        search();
        focus();
    }

    private void step(int direction) {
        if (!findBar.isVisible()) {
            find();
        }
        finder.step(direction);
    }
}
