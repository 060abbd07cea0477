package dev.sextant.app.desktop.server;

import dev.sextant.app.desktop.command.Command;
import dev.sextant.app.desktop.command.CommandId;
import dev.sextant.app.desktop.command.Commands;
import dev.sextant.app.desktop.connection.ConnectionModel;
import dev.sextant.app.desktop.placeholders.Placeholders;
import dev.sextant.app.desktop.shell.Shell;
import dev.sextant.app.desktop.toolkit.Messages;
import dev.sextant.app.desktop.toolkit.Prompts;
import dev.sextant.app.desktop.toolkit.Threads;
import dev.sextant.app.desktop.toolkit.Views;
import dev.sextant.app.workspace.connection.Setting;
import javafx.scene.control.Button;
import javafx.scene.control.Tooltip;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The ways into the connection panel, and the warning that stands while certificates are not verified. */
public final class ServerController {
    private final ConnectionModel connection;
    private final Placeholders placeholders;
    private final Prompts prompts;
    private final Threads threads;
    private @Nullable ConnectionPanel panel;

    public ServerController(ConnectionModel connection, Placeholders placeholders, Prompts prompts, Threads threads) {
        this.placeholders = placeholders;
        this.connection = connection;
        this.prompts = prompts;
        this.threads = threads;
    }

    public void addTo(Shell shell) {
        Commands commands = shell.commands();
        Button open = Views.rigid(new Button("", new FontIcon(Feather.SLIDERS)));
        open.setId("connection");
        commands.add(Command.of(CommandId.CONNECTION, () -> panel(shell).show(Section.SERVER)))
                .attachTo(open);
        commands.add(Command.of(CommandId.AUTHENTICATION, () -> panel(shell).show(Section.AUTH)));
        commands.add(Command.of(CommandId.TEST_CONNECTION, () -> {
            panel(shell).show(Section.SERVER);
            panel(shell).test();
        }));

        Button warning = Views.rigid(new Button(Messages.text("insecure"), new FontIcon(Feather.UNLOCK)));
        warning.setId("insecure");
        warning.getStyleClass().add("danger");
        warning.setTooltip(new Tooltip(Messages.text("insecure.detail")));
        warning.setOnAction(event -> panel(shell).show(Section.CERTIFICATES));
        Views.showWhile(warning, connection.settings().map(now -> now.isOn(Setting.INSECURE)));
        shell.addToToolbar(warning);
        shell.addToToolbar(open);
    }

    private ConnectionPanel panel(Shell shell) {
        if (panel == null) {
            panel = new ConnectionPanel(
                    connection, placeholders, shell.root().getScene().getWindow(), prompts, threads);
        }
        return panel;
    }
}
