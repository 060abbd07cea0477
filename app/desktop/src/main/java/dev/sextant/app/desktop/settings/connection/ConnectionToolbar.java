package dev.sextant.app.desktop.settings.connection;

import dev.sextant.app.desktop.platform.commands.Command;
import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.commands.Commands;
import dev.sextant.app.desktop.platform.shell.Shell;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Notice;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.state.AppState;
import dev.sextant.app.desktop.state.environments.SettingsHint;
import dev.sextant.app.desktop.state.schema.SchemaModel;
import dev.sextant.app.project.environments.Environment;
import dev.sextant.app.project.imports.ImportReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.input.Clipboard;
import org.jspecify.annotations.Nullable;

/** The source, the environment and the endpoint in the toolbar. */
public final class ConnectionToolbar {
    private final AppState state;
    private final Parent root;
    private @Nullable Notice failure;

    @FXML
    private MenuButton source;

    @FXML
    private MenuButton environment;

    @FXML
    private TextField endpoint;

    @FXML
    private Button saveEnvironments;

    @FXML
    private Button introspect;

    /** A curl command that is pasted for the endpoint goes to {@code importing} instead. */
    public ConnectionToolbar(AppState state, Consumer<String> importing) {
        this.state = state;
        root = Views.load(this, "connection.fxml");
        source.textProperty()
                .bind(state.schemas.sourceName().map(name -> name.isEmpty() ? Messages.text("source.none") : name));
        endpoint.textProperty().bindBidirectional(state.connection.endpoint());
        endpoint.setTextFormatter(new TextFormatter<String>(change -> {
            if (!ImportReader.isCurl(change.getText())) {
                return change;
            }
            // The field has dropped the command's line breaks, which the clipboard still has.
            String copied =
                    Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
            importing.accept(ImportReader.isCurl(copied) ? copied : change.getText());
            return null;
        }));
        state.placeholders.assist(endpoint);
        state.connection.remote().subscribe(remote -> showEnvironment());
        state.environments.resolvedProperty().subscribe(resolved -> showEnvironment());
    }

    /** The menu of what can be opened, for others to fill. */
    public MenuButton sourceMenu() {
        return source;
    }

    public void addTo(Shell shell, Runnable save) {
        Commands commands = shell.commands();
        ObservableValue<Boolean> hasEndpoint = state.connection.endpoint().map(url -> !url.isBlank());
        commands.add(Command.of(CommandId.ENTER_ENDPOINT, this::enterEndpoint));
        Command ask = commands.add(
                Command.of(CommandId.INTROSPECT, state.schemas::introspect).enabledWhile(hasEndpoint));
        commands.add(Command.of(CommandId.RELOAD, state.schemas::reload)
                .enabledWhile(state.schemas.api().map(api -> true).orElse(false)));
        commands.add(Command.of(CommandId.CHOOSE_ENVIRONMENT, () -> {
            environment.requestFocus();
            environment.show();
        }));
        ask.attachTo(introspect);
        endpoint.setOnAction(event -> ask.run());
        commands.get(CommandId.SAVE_ENVIRONMENTS).attachTo(saveEnvironments);
        Views.showWhile(saveEnvironments, state.environments.workspace().edited());
        Commands.claim(root, CommandId.SAVE, save);
        environment.setOnShowing(event -> listEnvironments(commands));
        shell.addToToolbar(root);
        state.schemas.failure().subscribe(why -> {
            if (failure != null) {
                shell.dismiss(failure);
            }
            failure = why == null ? null : explain(why, shell);
            if (failure != null) {
                shell.announce(failure);
            }
        });
    }

    private void listEnvironments(Commands commands) {
        List<MenuItem> items = new ArrayList<>();
        for (Environment each : state.environments.all()) {
            String name = isUnnamed(each) ? Messages.text("environment.endpoint") : each.name();
            boolean chosen = each.name().equals(state.environments.current().name()) && !isEmbedded();
            MenuItem item =
                    choice(each.isProduction() ? Messages.text("environment.production", name) : name, chosen, () -> {
                        state.schemas.choose(each.name());
                        if (each.endpoint().isBlank()
                                && (isUnnamed(each) || each.schema().isEmpty())) {
                            enterEndpoint();
                        }
                    });
            item.setId("use-" + each.name());
            items.add(item);
        }
        MenuItem embedded = choice(
                Messages.text("environment.embedded"),
                isEmbedded(),
                () -> state.environments.embedded().set(true));
        embedded.setId("useEmbedded");
        items.addAll(List.of(embedded, new SeparatorMenuItem(), commands.plainItem(CommandId.EDIT_ENVIRONMENTS)));
        environment.getItems().setAll(items);
    }

    private MenuItem choice(String name, boolean chosen, Runnable action) {
        RadioMenuItem item = new RadioMenuItem(name);
        item.setMnemonicParsing(false);
        item.setSelected(chosen);
        item.setOnAction(event -> {
            action.run();
            showEnvironment();
        });
        return item;
    }

    private void showEnvironment() {
        Environment current = state.environments.effective();
        boolean remote = state.connection.remote().getValue();
        environment.setText(
                isEmbedded()
                        ? Messages.text("environment.embedded")
                        : isUnnamed(current) ? Messages.text("environment.endpoint") : current.name());
        Views.state(root, "remote", remote);
        Views.state(root, "production", remote && current.isProduction());
    }

    /** An environment that has only a schema runs on the embedded engine too, but goes by its own name. */
    private boolean isEmbedded() {
        return !state.connection.remote().getValue()
                && (state.environments.embedded().get() || isUnnamed(state.environments.current()));
    }

    private static boolean isUnnamed(Environment environment) {
        return environment.name().equals(Environment.DEFAULT_NAME);
    }

    private void enterEndpoint() {
        endpoint.requestFocus();
        endpoint.selectAll();
    }

    private Notice explain(SchemaModel.Failure why, Shell shell) {
        Notice.Action retry = Notice.Action.of("action.retry", why.retry());
        Notice.Action file = shell.commands().action(CommandId.OPEN_SCHEMA);
        String cause = Messages.cause(why.cause());
        if (!why.remote()) {
            return Notice.failure(Messages.text("schema.failed", why.source()), cause, retry, file);
        }
        CommandId settings = SettingsHint.settingsFor(why.cause());
        return Notice.failure(
                Messages.text("introspection.failed", why.source()),
                cause,
                retry,
                new Notice.Action(settings.label(), () -> mend(settings, shell)),
                Notice.Action.of("action.editHeaders", () -> mend(CommandId.ENVIRONMENT_HEADERS, shell)),
                file);
    }

    /** The notice stays, since Try Again is the next step. */
    private void mend(CommandId command, Shell shell) {
        if (failure != null) {
            shell.announce(failure);
        }
        shell.commands().run(command);
    }
}
