package dev.sextant.app.desktop.mock;

import dev.sextant.app.desktop.command.Command;
import dev.sextant.app.desktop.command.CommandId;
import dev.sextant.app.desktop.command.Commands;
import dev.sextant.app.desktop.connection.SchemaModel;
import dev.sextant.app.desktop.environments.EnvironmentsModel;
import dev.sextant.app.desktop.reading.Takeaway;
import dev.sextant.app.desktop.shell.Shell;
import dev.sextant.app.desktop.toolkit.Messages;
import dev.sextant.app.desktop.toolkit.Threads;
import dev.sextant.app.desktop.toolkit.Views;
import dev.sextant.app.workspace.environments.Scope;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import org.jspecify.annotations.Nullable;

/** The commands for generated data and the local server, and the server's place in the status bar. */
public final class MockController {
    private final EnvironmentsModel environments;
    private final ObservableValue<Boolean> hasSchema;
    private final ServingModel serving;
    private final Takeaway takeaway;
    private final Hyperlink state = new Hyperlink();
    private @Nullable MockPanel panel;

    public MockController(SchemaModel schemas, EnvironmentsModel environments, Takeaway takeaway, Threads threads) {
        this.environments = environments;
        this.takeaway = takeaway;
        hasSchema = schemas.api().map(api -> true).orElse(false);
        serving = new ServingModel(schemas.api(), environments.scopeProperty().map(Scope::environment), threads);
    }

    /** Returns what goes into the status bar. */
    public Node addTo(Shell shell) {
        Commands commands = shell.commands();
        BooleanProperty on = serving.on();
        commands.add(Command.of(CommandId.GENERATED_DATA, () -> showPanel(shell)));
        commands.add(Command.of(CommandId.START_SERVER, () -> on.set(true))
                .enabledWhile(Bindings.createBooleanBinding(() -> hasSchema.getValue() && !on.get(), hasSchema, on)));
        commands.add(Command.of(CommandId.STOP_SERVER, this::stop).enabledWhile(on));
        commands.add(Command.of(CommandId.COPY_SERVER_URL, this::copyUrl)
                .enabledWhile(serving.url().map(url -> !url.isEmpty())));
        // A server that does not start, or a schema that the settings do not fit, is explained where it can be mended.
        serving.fault().subscribe((old, cause) -> {
            if (cause != null && old == null) {
                showPanel(shell);
            }
        });
        state.setId("serverState");
        state.setFocusTraversable(false);
        state.textProperty().bind(serving.url().map(url -> url.isEmpty() ? "" : Messages.text("mock.serving", url)));
        state.setOnAction(event -> showPanel(shell));
        Views.showWhile(state, state.textProperty().isNotEmpty());
        return state;
    }

    public void stop() {
        serving.on().set(false);
    }

    private void copyUrl() {
        takeaway.copy(serving.url().getValue(), Messages.text("mock.copied"));
    }

    private void showPanel(Shell shell) {
        if (panel == null) {
            panel = new MockPanel(
                    environments,
                    serving,
                    this::copyUrl,
                    shell.root().getScene().getWindow());
        }
        panel.show(serving.fault().getValue() == null);
    }
}
