package dev.sextant.app.desktop.results.frame;

import static java.util.Objects.requireNonNull;

import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.editor.ProblemRow;
import dev.sextant.app.desktop.platform.shell.Shell;
import dev.sextant.app.desktop.platform.shell.SidePane;
import dev.sextant.app.desktop.platform.toolkit.ListViews;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Notice;
import dev.sextant.app.desktop.platform.toolkit.NoticeView;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.state.runs.ErrorLocator;
import dev.sextant.app.desktop.state.runs.PathLocator;
import dev.sextant.app.desktop.state.runs.ReceivedResponse;
import dev.sextant.app.desktop.state.runs.RunModel;
import dev.sextant.app.desktop.state.tabs.PerTab;
import dev.sextant.app.run.SelectedOperation;
import dev.sextant.client.ResponseError;
import dev.sextant.client.json.JsonValue;
import dev.sextant.core.error.Severity;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The Errors pane: the errors of the displayed response, each with links to the operation and the data. */
final class ErrorsController {
    private static final int MOST_PLACES = 4;

    private final PerTab<RunModel> runs;
    private final Consumer<JsonValue> reveal;
    private final Parent root;
    private final ObservableValue<Integer> count;

    @FXML
    private ListView<Integer> errors;

    @FXML
    private NoticeView none;

    ErrorsController(PerTab<RunModel> runs, Consumer<JsonValue> reveal) {
        this.runs = runs;
        this.reveal = reveal;
        root = Views.load(this, "errors.fxml");
        ObservableValue<@Nullable ReceivedResponse> shown =
                runs.currentProperty().flatMap(RunModel::shown);
        count = shown.map(reply -> reply.response().errors().size()).orElse(0);
        none.show(Notice.hint(Messages.text("errors.none"), Messages.text("errors.none.detail")));
        ListViews.draw(errors, this::draw);
        ListViews.onChosen(errors, this::goTo);
        ListViews.keepThumb(errors);
        errors.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER && event.isShiftDown() && count.getValue() > 0) {
                reveal.accept(reply().dataAt(
                                error(Math.max(0, errors.getSelectionModel().getSelectedIndex()))
                                        .path()));
                event.consume();
            }
        });
        Views.whileShown(root, shown, reply -> {
            errors.setItems(FXCollections.emptyObservableList());
            errors.setItems(FXCollections.observableList(
                    new Numbers(reply == null ? 0 : reply.response().errors().size())));
            errors.refresh();
        });
    }

    /** The items are only the errors' positions, since there may be one for every value of a result. */
    private static final class Numbers extends AbstractList<Integer> implements RandomAccess {
        private final int size;

        Numbers(int size) {
            this.size = size;
        }

        @Override
        public Integer get(int index) {
            return index;
        }

        @Override
        public int size() {
            return size;
        }
    }

    void addTo(Shell shell) {
        shell.addPane(
                Shell.Side.RIGHT,
                SidePane.of(CommandId.ERRORS, root, errors::requestFocus).counting(count));
    }

    private ReceivedResponse reply() {
        return requireNonNull(runs.current().shown().getValue());
    }

    private ResponseError error(int position) {
        return reply().response().errors().get(position);
    }

    /** The places that the server names, or else that of the field at the error's path. */
    private List<ResponseError.Position> placesOf(ResponseError error) {
        SelectedOperation sent = runs.current().sent().getValue();
        return error.locations().isEmpty() && sent != null
                ? PathLocator.find(sent, error.path()).stream().toList()
                : error.locations();
    }

    private void goTo(int position) {
        ResponseError error = error(position);
        List<ResponseError.Position> places = placesOf(error);
        if (!places.isEmpty()) {
            ErrorLocator.reveal(runs.current(), places.get(0));
        } else if (!error.path().isEmpty()) {
            reveal.accept(reply().dataAt(error.path()));
        }
    }

    private Node draw(int position) {
        if (position >= count.getValue()) {
            return new Region();
        }
        ResponseError error = error(position);
        ErrorText.Message message = ErrorText.split(Messages.shortened(error.message()));
        VBox lines = new VBox(Views.label(message.text(), "problem-message"));
        FlowPane links = Views.styled(new FlowPane(), "error-links");
        placesOf(error).stream()
                .limit(MOST_PLACES)
                .forEach(at -> links.getChildren()
                        .add(link(
                                Messages.text("position", at.line(), at.column()),
                                () -> ErrorLocator.reveal(runs.current(), at))));
        if (!error.path().isEmpty()) {
            String path = error.path().stream().map(String::valueOf).collect(Collectors.joining("."));
            links.getChildren()
                    .add(link(
                            Messages.shortened(Messages.text("errors.path", path)),
                            () -> reveal.accept(reply().dataAt(error.path()))));
        }
        if (!links.getChildren().isEmpty()) {
            lines.getChildren().add(links);
        }
        JsonValue all = requireNonNull(reply().json().get("errors"));
        JsonValue extensions =
                all.find(all.kind() == JsonValue.Kind.ARRAY ? List.of(position, "extensions") : List.of("extensions"));
        if (extensions != null && extensions.size() > 0) {
            List<String> text = ErrorText.linesOf(extensions);
            lines.getChildren()
                    .add(Views.label(
                            String.join("\n", text.subList(0, Math.min(text.size(), ErrorText.MOST_LINES))),
                            "error-extensions"));
            if (text.size() > ErrorText.MOST_LINES) {
                lines.getChildren().add(link(Messages.text("errors.allExtensions"), () -> reveal.accept(extensions)));
            }
        }
        if (!message.trace().isEmpty()) {
            lines.getChildren().add(Views.label(message.trace(), "error-extensions"));
        }
        return new ProblemRow(Severity.ERROR, lines);
    }

    private static Hyperlink link(String text, Runnable action) {
        Hyperlink link = Views.styled(new Hyperlink(text), "problem-location", "problem-link");
        link.setMnemonicParsing(false);
        link.setFocusTraversable(false);
        link.setOnAction(event -> action.run());
        link.setOnMouseClicked(MouseEvent::consume);
        return link;
    }
}
