package dev.sextant.app.desktop.state.schema;

import dev.sextant.app.desktop.platform.toolkit.DelayedTask;
import dev.sextant.app.desktop.platform.toolkit.LatestTask;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.desktop.state.environments.ConnectionModel;
import dev.sextant.app.desktop.state.environments.EnvironmentsModel;
import dev.sextant.app.desktop.state.environments.RequestTarget;
import dev.sextant.app.project.environments.Environment;
import dev.sextant.app.project.environments.EnvironmentConnection;
import dev.sextant.app.project.environments.SextantYaml;
import dev.sextant.app.project.schemas.SchemaSource;
import dev.sextant.app.run.LoadedApi;
import dev.sextant.assist.diff.SchemaDiff;
import dev.sextant.core.schema.Schema;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/** Fetches the schema at the interval of {@code watchSchema}. Nothing in the window moves unless the schema has changed. */
public final class SchemaWatcher {
    private final SchemaModel schemas;
    private final EnvironmentsModel environments;
    private final ConnectionModel connection;
    private final UnattendedFetch unattended;
    private final LatestTask fetching;
    private final DelayedTask waiting;
    private Subscription watching = Subscription.EMPTY;

    /** What the server had at the last fetch, while a file's schema may be in use. */
    private @Nullable Schema lastFetched;

    /** Does a fetch in such a way that it fails where it would need the user. */
    @FunctionalInterface
    public interface UnattendedFetch {
        Optional<LoadedApi> call(Callable<Optional<LoadedApi>> fetch) throws Exception;
    }

    private record WatchedSchema(LoadedApi api, boolean changed) {}

    public SchemaWatcher(
            SchemaModel schemas,
            EnvironmentsModel environments,
            ConnectionModel connection,
            UnattendedFetch unattended,
            Threads threads) {
        this.schemas = schemas;
        this.environments = environments;
        this.connection = connection;
        this.unattended = unattended;
        fetching = new LatestTask(threads.io(), threads.ui());
        waiting = new DelayedTask(threads.ui());
    }

    /** Watches the chosen environment, and each that is chosen later. */
    public void start() {
        stop();
        RequestTarget target = RequestTarget.of(environments);
        watching = target.whenLeft(environments, this::start);
        if (target.trusted() && !target.embedded()) {
            target.environment().watchSchema().ifPresent(this::fetchAfter);
        }
    }

    public void stop() {
        watching.unsubscribe();
        waiting.cancel();
        fetching.cancel();
        lastFetched = null;
    }

    private void fetchAfter(Duration interval) {
        waiting.schedule(interval, () -> fetch(interval));
    }

    private void fetch(Duration interval) {
        if (schemas.loading().getValue() != null) {
            fetchAfter(interval);
            return;
        }
        LoadedApi inUse = schemas.api().getValue();
        Schema last = lastFetched;
        Callable<Optional<LoadedApi>> server = serverSchema();
        fetching.submit(
                () -> unattended.call(server).map(api -> new WatchedSchema(api, replaces(api.schema(), inUse, last))),
                fetched -> {
                    fetchAfter(interval);
                    // A load that the user has asked for meanwhile is newer.
                    if (schemas.loading().getValue() == null
                            && Objects.equals(inUse, schemas.api().getValue())) {
                        fetched.ifPresent(this::show);
                    }
                },
                triedAgainLater -> fetchAfter(interval));
    }

    /** Fetches from the URL that {@code schema} names, or else from the endpoint. Call the result off the UI thread. */
    private Callable<Optional<LoadedApi>> serverSchema() {
        Supplier<EnvironmentConnection> checked = connection.checked();
        Function<String, SchemaSource.Remote> servers = environments.serversOf(connection.current());
        Environment environment = environments.effective();
        SchemaLoadState loads = schemas.loads();
        if (environment.schema().stream().anyMatch(source -> source.contains("://"))) {
            return () -> loads.fresh(checked.get().schemaSource(servers)).api();
        }
        return isKnownEndpoint(environment)
                ? () -> loads.fresh(servers.apply(checked.get().requireEndpoint()))
                        .api()
                : Optional::empty;
    }

    /** A URL that has only been typed may be half of one, and must not be sent the credentials. */
    private boolean isKnownEndpoint(Environment environment) {
        SextantYaml written = environments.workspace().written();
        Environment saved =
                written.withDefaults(written.environment(environment.name()).orElse(Environment.named("")));
        LoadedApi inUse = schemas.api().getValue();
        boolean introspected = inUse != null
                && inUse.target() instanceof SchemaSource.Remote server
                && SchemaModel.isSame(server.endpoint().url().toString(), environment.endpoint());
        return introspected || (!saved.endpoint().isBlank() && saved.endpoint().equals(environment.endpoint()));
    }

    /** A file that was edited or reloaded since the last fetch stays in use until the server changes again. */
    private static boolean replaces(Schema fetched, @Nullable LoadedApi inUse, @Nullable Schema last) {
        boolean fromServer = inUse != null && inUse.target() instanceof SchemaSource.Remote;
        return (fromServer || differs(last, fetched)) && differs(inUse == null ? null : inUse.schema(), fetched);
    }

    private static boolean differs(@Nullable Schema before, Schema now) {
        return before == null || !SchemaDiff.between(before, now).isEmpty();
    }

    private void show(WatchedSchema fetched) {
        lastFetched = fetched.api().schema();
        schemas.loads().serverAnswered();
        if (fetched.changed()) {
            schemas.loads().showWatched(fetched.api());
        }
    }
}
