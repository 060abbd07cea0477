package dev.sextant.app.desktop.state.environments;

import dev.sextant.app.desktop.platform.editor.TextBuffer;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.project.connection.ConnectionSetting;
import dev.sextant.app.project.connection.ConnectionSettings;
import dev.sextant.app.project.environments.Environment;
import dev.sextant.app.project.environments.EnvironmentConnection;
import dev.sextant.app.project.environments.ResolvedEnvironment;
import dev.sextant.app.project.schemas.SchemaSource;
import dev.sextant.client.adapter.Session;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.StringBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** The chosen environment's connection as it is typed. What is typed edits the environment, and the other way round. */
public final class ConnectionModel {
    private final StringProperty endpoint = new SimpleStringProperty("");
    private final ObjectProperty<ConnectionSettings> settings = new SimpleObjectProperty<>(ConnectionSettings.EMPTY);
    private final TextBuffer headers;
    private final BooleanBinding remote;
    private final StringBinding label;
    private final EnvironmentsModel environments;
    private EnvironmentsModel.@Nullable EnvironmentKey shown;

    public ConnectionModel(EnvironmentsModel environments, Threads threads) {
        this.environments = environments;
        headers = new TextBuffer("", threads);
        remote = Bindings.createBooleanBinding(
                () -> !environments.embedded().get()
                        && !environments.effective().endpoint().isBlank(),
                environments.embedded(),
                environments.resolvedProperty());
        label = Bindings.createStringBinding(
                () -> labelOf(environments.effective(), remote.get()), environments.resolvedProperty(), remote);
        environments.resolvedProperty().subscribe(resolved -> show());
        endpoint.subscribe((before, url) -> settings.set(settings.get().with(ConnectionSetting.ENDPOINT, url)));
        settings.subscribe(now -> {
            if (!now.get(ConnectionSetting.ENDPOINT)
                    .equals(environments.current().endpoint())) {
                environments.embedded().set(false);
            }
            environments.edit(this::withSettings);
            endpoint.set(now.get(ConnectionSetting.ENDPOINT));
        });
        headers.textProperty().subscribe((before, text) -> environments.edit(this::withHeaders));
    }

    /** How to reach the server, as typed; setting it edits the environment. The headers are in {@link #headers()}. */
    public ObjectProperty<ConnectionSettings> settings() {
        return settings;
    }

    /** The cookies and tokens of the current environment. */
    public Session session() {
        return environments.session().http();
    }

    /** What fills the placeholders of the current environment. */
    public ResolvedEnvironment resolved() {
        return environments.resolved();
    }

    /** The server for the settings as they are now. Call the result off the UI thread: it may throw. */
    public Supplier<SchemaSource.Remote> server() {
        Supplier<EnvironmentConnection> checked = checked();
        Function<String, SchemaSource.Remote> servers = environments.serversOf(current());
        return () -> servers.apply(checked.get().requireEndpoint());
    }

    /** The server's URL as typed. Changing it makes operations run there, but contacts nobody. */
    public StringProperty endpoint() {
        return endpoint;
    }

    public TextBuffer headers() {
        return headers;
    }

    /** Whether operations run on a server, and not on the embedded engine. */
    public ObservableValue<Boolean> remote() {
        return remote;
    }

    /** The connection as it is now. Call the result off the UI thread: it refuses a Headers pane with a line that is no header. */
    public Supplier<EnvironmentConnection> checked() {
        EnvironmentConnection connection = current();
        String lines = headers.text();
        return () -> {
            HeaderLines.read(lines).orThrow();
            return connection;
        };
    }

    /** The connection, with those lines of the Headers pane that are headers. */
    public EnvironmentConnection current() {
        return new EnvironmentConnection(resolved(), session());
    }

    /** The name of the current environment, as a result shows it. */
    public ObservableValue<String> label() {
        return label;
    }

    /** An environment without a name goes by its server's host. */
    public static String labelOf(Environment environment, boolean remote) {
        boolean named = !environment.name().equals(Environment.DEFAULT_NAME);
        if (remote) {
            return named
                    ? environment.name()
                    : environment.endpoint().strip().replaceFirst("^(?:[^/]*//)?(?:[^/]*@)?([^/?#]*).*", "$1");
        }
        return named && environment.endpoint().isBlank() ? environment.name() : Messages.text("environment.embedded");
    }

    /** A text that already means what the environment says stays as it was typed. */
    private void show() {
        EnvironmentsModel.EnvironmentKey key = EnvironmentsModel.EnvironmentKey.of(environments.resolved());
        boolean another = !key.equals(shown);
        shown = key;
        Environment environment = environments.current();
        if (another || !withSettings(environment).equals(environment)) {
            settings.set(environment.settings().withHeaders(List.of()));
        }
        if (another || !withHeaders(environment).equals(environment)) {
            // Undo must not bring back a credential, nor carry one to another server.
            headers.reset(HeaderLines.write(environment));
        }
    }

    private Environment withSettings(Environment environment) {
        return environment.withSettings(
                settings.get().withHeaders(environment.settings().headers()));
    }

    private Environment withHeaders(Environment environment) {
        return HeaderLines.read(headers.text()).applyTo(environment);
    }
}
