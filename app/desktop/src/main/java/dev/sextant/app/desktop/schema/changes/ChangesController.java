package dev.sextant.app.desktop.schema.changes;

import dev.sextant.app.desktop.platform.commands.Command;
import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.shell.Shell;
import dev.sextant.app.desktop.platform.shell.SidePane;
import dev.sextant.app.desktop.platform.toolkit.Dialogs;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.state.AppState;
import dev.sextant.app.project.environments.Environment;
import dev.sextant.app.project.files.Globs;
import dev.sextant.app.project.files.ProjectFolder;
import dev.sextant.app.project.schemas.SchemaSource;
import dev.sextant.app.run.LoadedApi;
import dev.sextant.assist.diff.Change;
import dev.sextant.core.error.Result;
import dev.sextant.core.language.SchemaCoordinate;
import dev.sextant.core.schema.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The Changes pane, which appears once it has been requested, and the status bar's link to it after a fetch. */
public final class ChangesController {
    private final AppState state;
    private final Consumer<SchemaCoordinate> showDocs;
    private final ChangesModel model;
    private final BorderPane frame = new BorderPane();
    private final BooleanProperty askedFor = new SimpleBooleanProperty();
    private @Nullable ChangesView view;

    public ChangesController(AppState state, Consumer<SchemaCoordinate> showDocs) {
        this.state = state;
        this.showDocs = showDocs;
        model = new ChangesModel(
                () -> new KnownOperations(state.environments.workspace().index(), state.tabs, state.files),
                state.threads);
        state.schemas
                .replacedSchema()
                .subscribe((old, replaced) -> model.fetched(
                        replaced == null ? null : replaced.schema(),
                        state.schemas.schema().getValue()));
        state.schemas.replacedSchema().subscribe((old, replaced) -> {
            if (replaced != null && askedFor.get() && comparesFetches()) {
                model.compare(previous().orElse(null), inUse().orElse(null));
            }
        });
    }

    /** Two schemas that the user has picked stay in the pane, whatever is fetched. */
    private boolean comparesFetches() {
        return isUnsetOr(model.before().getValue(), Messages.text("changes.previous"))
                && isUnsetOr(model.after().getValue(), Messages.text("changes.inUse"));
    }

    private static boolean isUnsetOr(@Nullable ComparedSchema side, String name) {
        return side == null || side.name().equals(name);
    }

    /** Returns what goes into the status bar. */
    public Node addTo(Shell shell) {
        SidePane pane =
                SidePane.of(CommandId.CHANGES, frame, () -> view().focus()).availableWhile(askedFor);
        shell.addPane(Shell.Side.RIGHT, pane);
        Command compare = shell.commands().add(Command.of(CommandId.COMPARE_SCHEMAS, () -> {
            model.compare(previous().orElse(null), inUse().orElse(null));
            askedFor.set(true);
            shell.stack(Shell.Side.RIGHT).show(pane);
            view().focus();
        }));
        Hyperlink news = new Hyperlink();
        news.setId("changeCount");
        news.setFocusTraversable(false);
        news.setOnAction(event -> compare.run());
        model.sinceLastFetch().subscribe(changes -> {
            long breaking = changes.stream()
                    .filter(change -> change.risk() == Change.Risk.BREAKING)
                    .count();
            news.setText(Messages.text("changes.news", changes.size(), breaking));
            Views.state(news, breaking > 0 ? "failure" : "warning", true);
            Views.state(news, breaking > 0 ? "warning" : "failure", false);
            Views.show(news, !changes.isEmpty());
        });
        return news;
    }

    private ChangesView view() {
        if (view == null) {
            view = new ChangesView(model, this::choices, this::showInDocs);
            frame.setCenter(view.root());
        }
        return view;
    }

    /** What has been removed has no page, but its type may. */
    private void showInDocs(SchemaCoordinate coordinate) {
        Schema schema = state.schemas.schema().getValue();
        Stream.of("", "\\(.*", "[.(].*")
                .map(ending -> SchemaCoordinate.parse(coordinate.toString().replaceFirst(ending, "")))
                .filter(Result::isSuccess)
                .map(Result::orThrow)
                .filter(each -> schema != null && schema.find(each) != null)
                .findFirst()
                .ifPresent(showDocs);
    }

    private List<ComparedSchema.Choice> choices() {
        List<ComparedSchema.Choice> choices = new ArrayList<>();
        Stream.concat(inUse().stream(), previous().stream())
                .forEach(side -> choices.add(new ComparedSchema.Choice(side.name(), take -> take.accept(side))));
        for (Environment environment : state.environments.all()) {
            if (!environment.schema().isEmpty() || !environment.endpoint().isBlank()) {
                choices.add(new ComparedSchema.Choice(
                        Messages.text("changes.environment", environment.name()),
                        take -> take.accept(
                                new ComparedSchema(environment.name(), state.schemas.schemaOf(environment)))));
            }
        }
        choices.add(new ComparedSchema.Choice(
                Messages.text("changes.file"),
                take -> state.prompts
                        .schemaToOpen()
                        .map(SchemaSource.SchemaPath::new)
                        .map(file -> new ComparedSchema(
                                file.name(), () -> LoadedApi.open(file).schema()))
                        .ifPresent(take)));
        state.environments
                .workspace()
                .folder()
                .ifPresent(folder -> choices.add(
                        new ComparedSchema.Choice(Messages.text("changes.git"), take -> askForRevision(folder, take))));
        return choices;
    }

    private void askForRevision(ProjectFolder folder, Consumer<ComparedSchema> take) {
        String path = state.environments.effective().schema().stream()
                .filter(source -> !Globs.isPattern(source))
                .findFirst()
                .orElse("schema.graphql");
        TextField field = new TextField("HEAD:" + (path.startsWith(".") ? "" : "./") + path);
        Views.name(field, "gitRevision", Messages.text("changes.git"));
        Dialog<ButtonType> dialog = Dialogs.of(
                frame,
                Messages.text("changes.git"),
                new VBox(8, Views.label(Messages.text("changes.git.hint"), "dialog-words"), field),
                Messages.text("changes.git.compare"));
        Dialogs.onConfirm(dialog, () -> {
            String source = "git:" + field.getText().strip();
            dialog.close();
            take.accept(new ComparedSchema(source, () -> {
                folder.requireTrust("run git");
                return LoadedApi.open(SchemaSource.GitRevision.parse(source, folder.root()))
                        .schema();
            }));
        });
        dialog.show();
        field.requestFocus();
        field.selectRange(0, "HEAD".length());
    }

    private Optional<ComparedSchema> inUse() {
        return Optional.ofNullable(state.schemas.schema().getValue())
                .map(schema -> ComparedSchema.of(Messages.text("changes.inUse"), schema));
    }

    private Optional<ComparedSchema> previous() {
        return Optional.ofNullable(state.schemas.replacedSchema().getValue())
                .map(cached -> ComparedSchema.of(Messages.text("changes.previous"), cached.schema()));
    }
}
