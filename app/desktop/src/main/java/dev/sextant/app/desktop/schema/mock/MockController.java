package dev.sextant.app.desktop.schema.mock;

import dev.sextant.app.desktop.platform.commands.Command;
import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.commands.Commands;
import dev.sextant.app.desktop.platform.shell.Shell;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.state.AppState;
import dev.sextant.app.project.environments.ResolvedEnvironment;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import org.jspecify.annotations.Nullable;

/** The commands for mock data and the mock server, and the server's item in the status bar. */
public final class MockController {
    private final AppState state;
    private final ObservableValue<Boolean> hasSchema;
    private final MockServerModel serving;
    private final Hyperlink link = new Hyperlink();
    private @Nullable MockPanel panel;

    public MockController(AppState state) {
        this.state = state;
        hasSchema = state.schemas.api().map(api -> true).orElse(false);
        serving = new MockServerModel(
                state.schemas.api(),
                state.environments.resolvedProperty().map(ResolvedEnvironment::environment),
                state.threads);
    }

    /** Returns what goes into the status bar. */
    public Node addTo(Shell shell) {
        Commands commands = shell.commands();
        BooleanProperty on = serving.on();
        commands.add(Command.of(CommandId.MOCK_DATA, () -> showPanel(shell)));
        commands.add(Command.of(CommandId.START_SERVER, () -> on.set(true))
                .enabledWhile(Bindings.createBooleanBinding(() -> hasSchema.getValue() && !on.get(), hasSchema, on)));
        commands.add(Command.of(CommandId.STOP_SERVER, this::stop).enabledWhile(on));
        commands.add(Command.of(CommandId.COPY_SERVER_URL, this::copyUrl)
                .enabledWhile(serving.url().map(url -> !url.isEmpty())));
        // A server that does not start, or a schema that the settings do not fit, is explained where it can be mended.
        serving.error().subscribe((old, cause) -> {
            if (cause != null && old == null) {
                showPanel(shell);
            }
        });
        link.setId("serverState");
        link.setFocusTraversable(false);
        link.textProperty().bind(serving.url().map(url -> url.isEmpty() ? "" : Messages.text("mock.serving", url)));
        link.setOnAction(event -> showPanel(shell));
        Views.showWhile(link, link.textProperty().isNotEmpty());
        return link;
    }

    public void stop() {
        serving.on().set(false);
    }

    private void copyUrl() {
        state.exporter.copy(serving.url().getValue(), Messages.text("mock.copied"));
    }

    private void showPanel(Shell shell) {
        if (panel == null) {
            panel = new MockPanel(
                    state.environments,
                    serving,
                    this::copyUrl,
                    shell.root().getScene().getWindow());
        }
        panel.show(serving.error().getValue() == null);
    }
}
