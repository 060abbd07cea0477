package dev.sextant.app.desktop.connection;

import dev.sextant.app.desktop.code.TextBuffer;
import dev.sextant.app.desktop.toolkit.Latest;
import dev.sextant.app.desktop.toolkit.Messages;
import dev.sextant.app.desktop.toolkit.Threads;
import dev.sextant.app.workspace.Api;
import dev.sextant.app.workspace.Target;
import dev.sextant.app.workspace.connection.ConnectionSettings;
import dev.sextant.app.workspace.connection.Filling;
import dev.sextant.app.workspace.connection.Setting;
import dev.sextant.client.Adapter;
import dev.sextant.client.ClientException;
import dev.sextant.client.adapter.Session;
import dev.sextant.core.error.GraphQLError;
import dev.sextant.core.schema.Schema;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** The schema in use, and the place where operations run. The two are chosen independently. */
public final class ConnectionModel {
    private final Function<Target, Api> loader;
    private final Latest load;
    private final TextBuffer headers;
    private final StringProperty endpoint = new SimpleStringProperty("");
    private final ObjectProperty<ConnectionSettings> settings = new SimpleObjectProperty<>(ConnectionSettings.EMPTY);
    private final Session session;
    private final ObjectProperty<Environment> environment = new SimpleObjectProperty<>(Environment.EMBEDDED);
    private final ObjectProperty<@Nullable Api> api = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable String> loading = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable Failure> failure = new SimpleObjectProperty<>();
    private final StringProperty sourceName = new SimpleStringProperty("");
    private CompletableFuture<Optional<Api>> apiOnceLoaded = CompletableFuture.completedFuture(Optional.empty());

    /** A load that failed: of what, whether that was a server, and why. */
    public record Failure(String source, boolean remote, Throwable cause, Runnable retry) {}

    /** The loader blocks, and is interrupted when its result is no longer wanted. */
    public ConnectionModel(Function<Target, Api> loader, Session session, Threads threads) {
        this.session = session;
        this.loader = loader;
        this.load = new Latest(threads.io(), threads.ui());
        this.headers = new TextBuffer("", threads);
        Latest check = new Latest(threads.compute(), threads.ui());
        headers.textProperty()
                .subscribe(text -> check.submit(() -> HeaderLines.read(text).faults(), headers.marks()::set));
        endpoint.subscribe(url -> environment.set(url.isBlank() ? Environment.EMBEDDED : Environment.ENDPOINT));
        endpoint.subscribe(url -> settings.set(settings.get().with(Setting.ENDPOINT, url)));
        settings.subscribe(now -> endpoint.set(now.get(Setting.ENDPOINT)));
    }

    /** How to reach the server, as typed. The headers are not in it, but in {@link #headers()}. */
    public ObjectProperty<ConnectionSettings> settings() {
        return settings;
    }

    /** The cookies and tokens of the current environment. */
    public Session session() {
        return session;
    }

    /** The server for the settings as they are now. Call the result off the UI thread: it may throw. */
    public Supplier<Target.Remote> server() {
        ConnectionSettings typed = settings.get();
        String headerText = headers.text();
        return () -> {
            if (typed.get(Setting.ENDPOINT).isBlank()) {
                throw invalid("connection.noEndpoint", "connection.noEndpoint.advice");
            }
            return new Target.Remote(
                    typed.withHeaders(HeaderLines.read(headerText).orThrow()).toEndpoint(Filling.NONE), session);
        };
    }

    /** The server's URL as typed. Changing it makes that server the environment, but contacts nobody. */
    public StringProperty endpoint() {
        return endpoint;
    }

    public TextBuffer headers() {
        return headers;
    }

    public ObjectProperty<Environment> environment() {
        return environment;
    }

    /** What was loaded last; null if there is no schema. */
    public ObservableValue<@Nullable Api> api() {
        return api;
    }

    public ObservableValue<@Nullable Schema> schema() {
        return api.map(Api::schema);
    }

    public ObservableValue<List<GraphQLError>> warnings() {
        return api.map(Api::warnings).orElse(List.of());
    }

    /** The name of the schema's source; empty before there is one. */
    public ObservableValue<String> sourceName() {
        return sourceName;
    }

    /** The name of what is being loaded; null while nothing is. */
    public ObservableValue<@Nullable String> loading() {
        return loading;
    }

    /** Why the last load failed; null if it did not. */
    public ObservableValue<@Nullable Failure> failure() {
        return failure;
    }

    /** Loads a schema. Operations then run where it came from, unless it stands in for a server's hidden one. */
    public void open(Target target) {
        if (target instanceof Target.Remote remote) {
            endpoint.set(remote.endpoint().url().toString());
            headers.replace(remote.endpoint().headers().stream()
                    .map(header -> header.name() + ": " + header.value() + "\n")
                    .collect(Collectors.joining()));
            introspect();
            return;
        }
        boolean standsIn =
                target instanceof Target.SchemaPath && environment.get() == Environment.ENDPOINT && api.get() == null;
        loadLocal(target, () -> environment.set(standsIn ? Environment.ENDPOINT : Environment.EMBEDDED));
    }

    /** Asks the endpoint for its schema, with the headers that operations use. */
    public void introspect() {
        environment.set(Environment.ENDPOINT);
        String url = endpoint.get().strip();
        Supplier<Target.Remote> server = server();
        start(url);
        load.submit(() -> loader.apply(server.get()), this::loaded, cause -> {
            if (!describesServer(url)) {
                api.set(null);
                sourceName.set(url);
            }
            failed(new Failure(url, true, cause, this::introspect));
        });
    }

    /** Loads the schema again from where it came. */
    public void reload() {
        Api current = api.get();
        if (current != null && !(current.target() instanceof Target.Remote)) {
            loadLocal(current.target(), () -> {});
        } else if (!endpoint.get().isBlank()) {
            introspect();
        }
    }

    public void cancelLoading() {
        load.cancel();
        endLoading();
    }

    /**
     * Makes the adapter for the settings as they are now. Call the result off the UI thread: it may throw, and for the
     * embedded engine it waits for a schema that is still loading.
     */
    public Supplier<Adapter> adapter() {

        if (environment.get() == Environment.ENDPOINT) {
            Supplier<Target.Remote> server = server();
            return () -> server.get().adapter();
        }
        CompletableFuture<Optional<Api>> settled = apiOnceLoaded;
        return () -> settled.join()
                .orElseThrow(() -> invalid("connection.noSchema", "connection.noSchema.advice"))
                .embedded();
    }

    /** A schema file may well be the server's; the sample, or another server's schema, would only mislead. */
    private boolean describesServer(String url) {
        Api current = api.get();
        if (current != null && current.target() instanceof Target.Remote remote) {
            return remote.endpoint().url().toString().replaceFirst("/$", "").equals(url.replaceFirst("/$", ""));
        }
        return current != null && current.target() instanceof Target.SchemaPath;
    }

    private void loadLocal(Target target, Runnable then) {
        start(target.name());
        load.submit(
                () -> loader.apply(target),
                result -> {
                    then.run();
                    loaded(result);
                },
                cause -> failed(new Failure(target.name(), false, cause, () -> loadLocal(target, then))));
    }

    private void endLoading() {
        apiOnceLoaded.complete(Optional.ofNullable(api.get()));
        loading.set(null);
    }

    private void start(String name) {
        if (apiOnceLoaded.isDone()) {
            apiOnceLoaded = new CompletableFuture<>();
        }
        failure.set(null);
        loading.set(name);
        if (api.get() == null) {
            sourceName.set(name);
        }
    }

    private void loaded(Api result) {
        api.set(result);
        sourceName.set(result.target().name());
        endLoading();
    }

    private void failed(Failure why) {
        endLoading();
        failure.set(why);
    }

    private static ClientException invalid(String messageKey, String adviceKey) {
        return new ClientException(
                ClientException.Kind.INVALID_INPUT, Messages.text(messageKey), Messages.text(adviceKey));
    }
}
