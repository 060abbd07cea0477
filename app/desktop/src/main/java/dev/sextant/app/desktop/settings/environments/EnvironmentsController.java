package dev.sextant.app.desktop.settings.environments;

import dev.sextant.app.desktop.platform.commands.Command;
import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.commands.Commands;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Notice;
import dev.sextant.app.desktop.state.AppState;
import dev.sextant.app.desktop.state.workspace.WorkspaceModel;
import dev.sextant.app.project.Project;
import dev.sextant.app.project.environments.Environment;
import dev.sextant.app.project.environments.SextantYaml;
import dev.sextant.app.project.files.ProjectFolder;
import dev.sextant.app.project.yaml.TreeChange;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** The commands for environments and for trust, and the notice bars that ask the user about them. */
public final class EnvironmentsController {
    private final AppState state;
    private final WorkspaceModel workspace;
    private final Consumer<Boolean> loadSchema;
    private final ObjectProperty<@Nullable Notice> trust = new SimpleObjectProperty<>();
    private final Set<Path> postponed = new HashSet<>();

    /** {@code loadSchema} brings the schema in line with the environment, and is told whether it may ask a server. */
    public EnvironmentsController(AppState state, Consumer<Boolean> loadSchema) {
        this.state = state;
        this.workspace = state.environments.workspace();
        this.loadSchema = loadSchema;
    }

    public void addTo(Commands commands) {

        commands.add(Command.of(CommandId.EDIT_ENVIRONMENTS, this::edit));
        commands.add(Command.of(CommandId.SAVE_ENVIRONMENTS, this::save).enabledWhile(workspace.edited()));
        commands.add(Command.of(CommandId.REVERT_ENVIRONMENTS, () -> {
                    workspace.revert();
                    loadSchema.accept(false);
                })
                .enabledWhile(workspace.edited()));
        commands.add(Command.of(CommandId.KEEP_CREDENTIALS, () -> state.secrets.keepTyped(workspace.written()))
                .enabledWhile(state.secrets.hasTyped()));
        ObservableValue<Boolean> trusted = workspace.folderProperty().map(ProjectFolder::trusted);
        commands.add(Command.of(CommandId.TRUST, () -> setTrusted(true))
                .enabledWhile(trusted.map(is -> !is).orElse(false)));
        commands.add(Command.of(CommandId.DISTRUST, () -> setTrusted(false)).enabledWhile(trusted.orElse(false)));

        state.environments.resolvedProperty().subscribe(resolved -> askForTrust());
        state.shell.addBar("trust", trust);
        state.shell.addBar(
                "sextantYamlError",
                workspace
                        .contents()
                        .map(contents -> contents.error().orElse(null))
                        .map(error -> Notice.failure(Messages.text("sextantYaml.failed"), error.replace('\n', ' '))));
        state.shell.addBar("collisions", workspace.collisions().map(this::explain));
        state.shell.addBar("credentials", state.secrets.offer());
        workspace
                .contents()
                .map(contents -> String.join(" ", contents.workspace().configWarnings()))
                .subscribe(configWarnings -> {
                    if (configWarnings != null && !configWarnings.isEmpty()) {
                        state.shell.announce(Notice.hint(configWarnings, ""));
                    }
                });
    }

    private void edit() {
        Environment before = state.environments.current();
        new EnvironmentsDialog(state).show(state.shell.root(), () -> {
            save();
            Environment now = state.environments.current();
            if (!now.endpoint().equals(before.endpoint())
                    || !now.schema().equals(before.schema())
                    || !now.variables().equals(before.variables())) {
                loadSchema.accept(true);
            }
        });
    }

    private void save() {
        if (!workspace.edited().getValue()) {
            return;
        }
        // What a graphql-config file has in clear is not thereby fit for a new file.
        boolean ownFile = Optional.ofNullable(workspace.contents().getValue())
                .filter(Project::hasSextantYaml)
                .isPresent();
        state.secrets.keepTyped(ownFile ? workspace.written() : SextantYaml.EMPTY);
        workspace.save(
                () -> {},
                cause -> state.shell.announce(Notice.failure(
                        Messages.text("save.failed", SextantYaml.FILE_NAME),
                        Messages.cause(cause),
                        Notice.Action.of("action.retry", this::save))));
    }

    private void setTrusted(boolean trusted) {
        workspace.folder().ifPresent(folder -> workspace.setTrusted(folder.root(), trusted));
        workspace.rescan(() -> loadSchema.accept(trusted));
    }

    /** A folder that only holds files asks for nothing. */
    private void askForTrust() {
        ProjectFolder folder = workspace
                .folder()
                .filter(open -> !open.trusted() && !postponed.contains(open.root()))
                .orElse(null);
        boolean configured = Optional.ofNullable(workspace.contents().getValue())
                .filter(contents -> contents.workspace().configured())
                .isPresent();
        if (folder == null
                || (!configured && state.environments.current().endpoint().isBlank())) {
            trust.set(null);
            return;
        }
        trust.set(Notice.hint(
                Messages.text("trust.question", folder.name()),
                Messages.text("trust.detail"),
                Notice.Action.of("command.trust", () -> setTrusted(true)),
                Notice.Action.of("trust.later", () -> {
                    postponed.add(folder.root());
                    trust.set(null);
                })));
    }

    private @Nullable Notice explain(List<TreeChange> collisions) {
        if (collisions.isEmpty()) {
            return null;
        }
        String places = collisions.stream()
                .map(change -> change.path().stream().skip(1).collect(Collectors.joining(".")))
                .collect(Collectors.joining(", "));
        return Notice.failure(
                Messages.text("collision", SextantYaml.FILE_NAME),
                Messages.text("collision.detail", places),
                Notice.Action.of("conflict.keepMine", () -> workspace.settle(true)),
                Notice.Action.of("conflict.takeTheirs", () -> {
                    workspace.settle(false);
                    loadSchema.accept(false);
                }));
    }
}
