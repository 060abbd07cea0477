package dev.sextant.app.desktop.connection;

import dev.sextant.app.desktop.code.CodeEditor;
import dev.sextant.app.desktop.command.Command;
import dev.sextant.app.desktop.command.Commands;
import dev.sextant.app.desktop.command.MenuGroup;
import dev.sextant.app.desktop.shell.Shell;
import dev.sextant.app.desktop.shell.SidePane;
import dev.sextant.app.desktop.toolkit.Messages;
import dev.sextant.app.desktop.toolkit.Notice;
import dev.sextant.app.desktop.toolkit.Threads;
import dev.sextant.app.desktop.toolkit.Views;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.TextField;

/** The source, the environment and the endpoint in the toolbar, and the Headers pane. */
public final class ConnectionController {
    private static final List<String> SOURCE_COMMANDS = List.of("openSchema", "enterEndpoint", "openSample", "reload");

    private final ConnectionModel model;
    private final Threads threads;
    private final Parent root;

    @FXML
    private MenuButton source;

    @FXML
    private MenuButton environment;

    @FXML
    private RadioMenuItem useEmbedded;

    @FXML
    private RadioMenuItem useEndpoint;

    @FXML
    private TextField endpoint;

    @FXML
    private Button introspect;

    public ConnectionController(ConnectionModel model, Threads threads) {
        this.model = model;
        this.threads = threads;
        root = Views.load(this, "connection.fxml");
        source.textProperty()
                .bind(model.sourceName().map(name -> name.isEmpty() ? Messages.text("source.none") : name));
        endpoint.textProperty().bindBidirectional(model.endpoint());
        model.environment().subscribe(this::show);
    }

    public void addTo(Shell shell) {
        Commands commands = shell.commands();
        ObservableValue<Boolean> hasEndpoint = model.endpoint().map(url -> !url.isBlank());
        commands.add(Command.of("enterEndpoint", MenuGroup.SCHEMA_OPEN, this::enterEndpoint)
                .withKeys("Shortcut+L"));
        Command ask = commands.add(Command.of("introspect", MenuGroup.SCHEMA_LOAD, model::introspect)
                .withKeys("Shortcut+I")
                .enabledWhile(hasEndpoint));
        commands.add(Command.of("reload", MenuGroup.SCHEMA_LOAD, model::reload)
                .withKeys("Shortcut+R")
                .enabledWhile(model.api().map(api -> true).orElse(false)));
        ask.attachTo(introspect);
        endpoint.setOnAction(event -> ask.run());
        useEmbedded.setOnAction(event -> choose(Environment.EMBEDDED));
        useEndpoint.setOnAction(event -> choose(Environment.ENDPOINT));
        for (String id : SOURCE_COMMANDS) {
            MenuItem item = new MenuItem(Messages.text("command." + id));
            item.setOnAction(event -> commands.run(id));
            source.getItems().add(item);
        }

        CodeEditor headers = new CodeEditor("headers", model.headers(), HeaderLines::highlight, threads);
        shell.addPane(Shell.Side.BELOW, SidePane.of("headers", headers, headers::focus), "Shortcut+4");
        shell.addToToolbar(root);
        model.failure().subscribe(failure -> {
            if (failure == null) {
                shell.dismiss();
            } else {
                shell.announce(explain(failure, commands));
            }
        });
    }

    private void choose(Environment chosen) {
        model.environment().set(chosen);
        show(chosen);
        if (chosen == Environment.ENDPOINT && endpoint.getText().isBlank()) {
            enterEndpoint();
        }
    }

    private void show(Environment current) {
        boolean remote = current == Environment.ENDPOINT;
        useEmbedded.setSelected(!remote);
        useEndpoint.setSelected(remote);
        environment.setText((remote ? useEndpoint : useEmbedded).getText());
        Views.state(root, "remote", remote);
    }

    private void enterEndpoint() {
        endpoint.requestFocus();
        endpoint.selectAll();
    }

    private static Notice explain(ConnectionModel.Failure failure, Commands commands) {
        Notice.Action retry = Notice.Action.of("action.retry", failure.retry());
        Notice.Action file = Notice.Action.of("command.openSchema", () -> commands.run("openSchema"));
        String cause = Messages.cause(failure.cause());
        if (!failure.remote()) {
            return Notice.failure(Messages.text("schema.failed", failure.source()), cause, retry, file);
        }
        return Notice.failure(
                Messages.text("introspection.failed", failure.source()),
                cause,
                retry,
                Notice.Action.of("action.editHeaders", () -> commands.run("headers")),
                file);
    }
}
