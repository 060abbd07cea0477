package dev.sextant.app.desktop.settings.connection;

import dev.sextant.app.desktop.platform.commands.Command;
import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.commands.Commands;
import dev.sextant.app.desktop.platform.shell.Shell;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.state.AppState;
import dev.sextant.app.project.connection.ConnectionSetting;
import javafx.scene.control.Button;
import javafx.scene.control.Tooltip;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The commands that open the connection panel, and the warning shown while certificates are not verified. */
public final class ConnectionPanelController {
    private final AppState state;
    private @Nullable ConnectionPanel panel;

    public ConnectionPanelController(AppState state) {
        this.state = state;
    }

    public void addTo(Shell shell) {
        Commands commands = shell.commands();
        Button open = Views.rigid(new Button("", new FontIcon(Feather.SLIDERS)));
        open.setId("connection");
        commands.add(Command.of(CommandId.CONNECTION, () -> panel(shell).show(ConnectionSection.SERVER)))
                .attachTo(open);
        commands.add(Command.of(CommandId.AUTHENTICATION, () -> panel(shell).show(ConnectionSection.AUTH)));
        commands.add(Command.of(CommandId.TEST_CONNECTION, () -> {
            panel(shell).show(ConnectionSection.SERVER);
            panel(shell).test();
        }));

        Button warning = Views.rigid(new Button(Messages.text("insecure"), new FontIcon(Feather.UNLOCK)));
        warning.setId("insecure");
        warning.getStyleClass().add("danger");
        warning.setTooltip(new Tooltip(Messages.text("insecure.detail")));
        warning.setOnAction(event -> panel(shell).show(ConnectionSection.CERTIFICATES));
        Views.showWhile(warning, state.connection.settings().map(now -> now.isOn(ConnectionSetting.INSECURE)));
        shell.addToToolbar(warning);
        shell.addToToolbar(open);
    }

    private ConnectionPanel panel(Shell shell) {
        if (panel == null) {
            panel = new ConnectionPanel(
                    state.connection,
                    state.placeholders,
                    shell.root().getScene().getWindow(),
                    state.prompts,
                    state.threads);
        }
        return panel;
    }
}
