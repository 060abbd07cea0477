package dev.sextant.app.desktop.state.schema;

import dev.sextant.app.desktop.platform.toolkit.LatestTask;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.desktop.state.environments.ConnectionModel;
import dev.sextant.app.desktop.state.environments.EnvironmentsModel;
import dev.sextant.app.desktop.state.workspace.WorkspaceModel;
import dev.sextant.app.project.connection.ConnectionSetting;
import dev.sextant.app.project.connection.ConnectionSettings;
import dev.sextant.app.project.environments.Environment;
import dev.sextant.app.project.environments.EnvironmentConnection;
import dev.sextant.app.project.files.FileIndex;
import dev.sextant.app.project.files.ProjectFolder;
import dev.sextant.app.project.schemas.SchemaSource;
import dev.sextant.app.run.LoadedApi;
import dev.sextant.app.run.MockSetting;
import dev.sextant.app.storage.database.SchemaCache;
import dev.sextant.client.Adapter;
import dev.sextant.client.ClientException;
import dev.sextant.client.Endpoint;
import dev.sextant.core.error.GraphQLError;
import dev.sextant.core.schema.Schema;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.StringBinding;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** The current schema: which one the chosen environment has, and when it is read or fetched again. */
public final class SchemaModel {
    private static final String SAMPLE = "sample";

    private final EnvironmentsModel environments;
    private final WorkspaceModel workspace;
    private final ConnectionModel connection;
    private final Function<SchemaSource, LoadedApi> loader;
    private final SchemaLoadState loads;
    private final LatestTask looking;
    private final StringBinding sourceName;
    private boolean lookAgain;

    /** A load that failed: of what, whether that was a server, and why. */
    public record Failure(String source, boolean remote, Throwable cause, Runnable retry) {}

    /** The loader blocks, and is interrupted when its result is no longer wanted. */
    public SchemaModel(
            EnvironmentsModel environments,
            ConnectionModel connection,
            Function<SchemaSource, LoadedApi> loader,
            SchemaCache cache,
            Threads threads) {
        this.environments = environments;
        this.loader = loader;
        workspace = environments.workspace();
        this.connection = connection;
        loads = new SchemaLoadState(loader, cache, threads);
        looking = new LatestTask(threads.io(), threads.ui());
        sourceName = Bindings.createStringBinding(
                () -> workspace.folder().map(ProjectFolder::name).orElse(loads.sourceName.get()),
                workspace.contents(),
                loads.sourceName);
        loads.loading.subscribe((before, name) -> {
            if (name == null && lookAgain) {
                lookAgain = false;
                followFiles();
            }
        });
    }

    /** What was loaded last; null if there is no schema. */
    public ObservableValue<@Nullable LoadedApi> api() {
        return loads.api;
    }

    public ObservableValue<@Nullable Schema> schema() {
        return loads.api.map(LoadedApi::schema);
    }

    public ObservableValue<List<GraphQLError>> warnings() {
        return loads.api.map(LoadedApi::warnings).orElse(List.of());
    }

    /** When the schema was fetched, if it is now from the cache; otherwise null. */
    public ObservableValue<@Nullable Instant> cachedSince() {
        return loads.cachedSince;
    }

    /** The schema that the endpoint had before the fetch which brought the one in use; otherwise null. */
    public ObservableValue<SchemaCache.@Nullable Cached> replacedSchema() {
        return loads.replaced;
    }

    /** The name of the workspace, or outside one that of the schema's source; empty before there is either. */
    public ObservableValue<String> sourceName() {
        return sourceName;
    }

    /** The name of what is being loaded; null while nothing is. */
    public ObservableValue<@Nullable String> loading() {
        return loads.loading;
    }

    /** Why the last load failed; null if it did not. */
    public ObservableValue<@Nullable Failure> failure() {
        return loads.failure;
    }

    /** The folders in which the schema's files are. */
    public ObservableValue<Set<Path>> schemaFolders() {
        return loads.origin.map(SchemaOrigin::folders);
    }

    /** Whether the schema was read from a file, given by its real path. */
    public boolean isReadFrom(Path file) {
        return loads.origin.get().files().containsKey(file);
    }

    /** Makes something the environment's schema. Operations then run on it, unless it stands in for a server's hidden one. */
    public void open(SchemaSource target) {
        if (target instanceof SchemaSource.Remote server) {
            connect(server.endpoint());
            return;
        }
        boolean standsIn = target instanceof SchemaSource.SchemaPath
                && connection.remote().getValue()
                && (workspace.folder().isPresent()
                        || Optional.ofNullable(loads.failure.get())
                                .filter(Failure::remote)
                                .isPresent());
        FileIndex operations = workspace.index();
        AtomicReference<SchemaOrigin> origin = new AtomicReference<>(SchemaOrigin.NOWHERE);
        AtomicReference<String> source = new AtomicReference<>(SAMPLE);
        Optional<ProjectFolder> folder = workspace.folder();
        loads.start(
                target.name(),
                () -> {
                    if (target instanceof SchemaSource.SchemaPath local) {
                        Path file = ProjectFolder.listed(local.path());
                        source.set(folder.map(open -> open.nameOf(file)).orElse(file.toString()));
                    }
                    origin.set(SchemaOrigin.of(target, operations));
                    return loads.fresh(target);
                },
                () -> {
                    environments.edit(environment -> environment.withSchema(List.of(source.get())));
                    environments.embedded().set(!standsIn);
                    loads.origin.set(origin.get());
                },
                cause -> new Failure(target.name(), false, cause, () -> open(target)));
    }

    /** Chooses an environment, and loads its schema. */
    public void choose(String environment) {
        environments.choose(environment);
        follow(true);
    }

    /**
     * Loads the environment's schema, unless that is the one in use. A server's is taken from the cache.
     *
     * @param mayContact whether a server that is not in the cache is asked
     */
    public void follow(boolean mayContact) {
        load(mayContact, false);
    }

    /** Loads the schema again if its files have changed. */
    public void followFiles() {
        lookAgain = loads.loading.get() != null;
        if (lookAgain || loads.origin.get().files().isEmpty()) {
            return;
        }
        EnvironmentConnection server = connection.current();
        FileIndex operations = workspace.index();
        looking.submit(
                () -> server.schemaLocation().map(target -> SchemaOrigin.of(target, operations)),
                now -> {
                    if (loads.loading.get() == null
                            && now.filter(origin -> origin.name().isEmpty() && !origin.equals(loads.origin.get()))
                                    .isPresent()) {
                        load(false, true);
                    }
                },
                toldWhenLoaded -> {});
    }

    /** Asks the endpoint for its schema, with the headers that operations use. */
    public void introspect() {
        environments.embedded().set(false);
        EnvironmentConnection server = connection.current();
        Supplier<SchemaSource.Remote> remote = connection.server();
        String url = server.endpoint().strip();
        // Outside a workspace the last thing that was asked for is the schema. In one, the file that it names stays.
        Runnable forgetSource = () -> {
            if (workspace.folder().isEmpty()) {
                environments.edit(environment -> environment.withSchema(List.of()));
            }
            if (environments.effective().schema().isEmpty()) {
                loads.origin.set(SchemaOrigin.NOWHERE);
            }
        };
        loads.start(url, () -> loads.fresh(remote.get()), forgetSource, cause -> {
            if (!describesServer(url)) {
                forgetSource.run();
                loads.show(SchemaLoadState.Loaded.NOTHING);
                loads.sourceName.set(url);
                loads.fallBackOn(() -> loads.cached(
                        new SchemaSource.Remote(Endpoint.of(server.resolved().text(url)), server.session())));
            }
            return new Failure(url, true, cause, this::introspect);
        });
    }

    /** Loads the schema again from where it came. */
    public void reload() {
        if (!environments.effective().schema().isEmpty()) {
            load(true, true);
        } else if (connection.current().hasEndpoint()) {
            introspect();
        }
    }

    /** Asks the server again, even if the schema in use is from a file. */
    public void fetchAgain() {
        if (loads.origin.get().name().contains("://")) {
            reload();
        } else {
            introspect();
        }
    }

    SchemaLoadState loads() {
        return loads;
    }

    public void cancelLoading() {
        lookAgain = false;
        loads.cancel();
    }

    /** Forgets the schema, as when the window switches to another workspace. */
    public void clear() {
        cancelLoading();
        loads.failure.set(null);
        loads.origin.set(SchemaOrigin.NOWHERE);
        loads.show(SchemaLoadState.Loaded.NOTHING);
    }

    /** Stops loading, and waits for a schema that is on its way into the cache. */
    public void close() {
        lookAgain = false;
        loads.close();
    }

    /**
     * Makes the embedded engine for the schema. Call the result off the UI thread: it may throw, and it
     * waits for a schema that is still loading.
     */
    public Supplier<Adapter> embedded() {
        CompletableFuture<Optional<LoadedApi>> settled = loads.onceLoaded();
        Environment environment = environments.effective();
        return () -> settled.join()
                .orElseThrow(() -> new ClientException(
                        ClientException.Kind.INVALID_INPUT,
                        Messages.text("connection.noSchema"),
                        Messages.text("connection.noSchema.advice")))
                .embedded(MockSetting.read(environment));
    }

    /** The schema that an environment has now. Call the result off the UI thread: it reads files or asks the server. */
    public Supplier<Schema> schemaOf(Environment environment) {
        EnvironmentConnection server = environments.connectionOf(environment);
        Function<String, SchemaSource.Remote> servers = environments.serversOf(server);
        return () -> loader.apply(server.schemaSource(servers)).schema();
    }

    /** A server gets an environment of its own, so that the credentials of another are neither sent to it nor lost. */
    private void connect(Endpoint endpoint) {
        String url = endpoint.url().toString();
        Environment current = environments.current();
        environments.choose(environments.all().stream()
                .filter(known -> isSame(known.endpoint(), url))
                .map(Environment::name)
                .findFirst()
                .orElseGet(() -> current.connection().tree().asMap().isEmpty()
                        ? current.name()
                        : environments.add(Environment.named(endpoint.url().getRawAuthority())
                                .with(ConnectionSetting.ENDPOINT, url))));
        environments.edit(environment -> environment.withSettings(environment
                .settings()
                .overriddenBy(new ConnectionSettings(Map.of(ConnectionSetting.ENDPOINT, url), endpoint.headers()))));
        introspect();
    }

    /** With {@code afresh}, the same source is read again, and the current schema stays if that fails. */
    private void load(boolean mayContact, boolean afresh) {
        EnvironmentConnection server = connection.current();
        Supplier<EnvironmentConnection> checked = connection.checked();
        Function<String, SchemaSource.Remote> servers = environments.serversOf(server);
        Environment environment = environments.effective();
        FileIndex operations = workspace.index();
        SchemaOrigin before = loads.origin.get();
        SchemaLoadState.Loaded inUse = loads.current();
        AtomicReference<SchemaOrigin> origin = new AtomicReference<>(afresh ? before : SchemaOrigin.NOWHERE);
        String name = environment.schema().isEmpty() ? environment.endpoint() : nameOf(environment.schema());
        loads.start(
                name,
                () -> {
                    SchemaSource target = server.schemaLocation().orElse(null);
                    if (target == null) {
                        return SchemaLoadState.Loaded.NOTHING;
                    }
                    SchemaOrigin found = SchemaOrigin.of(target, operations);
                    origin.set(found);
                    if (!(target instanceof SchemaSource.Remote bare)) {
                        boolean same = !afresh
                                && found.equals(before)
                                && inUse.api()
                                        .filter(api -> !(api.target() instanceof SchemaSource.Remote))
                                        .isPresent();
                        return same ? inUse : loads.fresh(target);
                    }
                    Supplier<SchemaLoadState.Loaded> ask = () -> mayContact && server.isTrusted()
                            ? loads.fresh(servers.apply(urlOf(checked.get(), found)))
                            : SchemaLoadState.Loaded.NOTHING;
                    return afresh ? ask.get() : loads.cached(bare).orElseGet(ask);
                },
                () -> loads.origin.set(origin.get()),
                cause -> {
                    loads.origin.set(origin.get());
                    if (!afresh) {
                        loads.show(SchemaLoadState.Loaded.NOTHING);
                    }
                    return new Failure(name, environment.schema().isEmpty(), cause, () -> load(true, true));
                });
    }

    /** A schema file may well be the server's; the sample, or another server's schema, would only mislead. */
    private boolean describesServer(String url) {
        LoadedApi current = loads.api.get();
        if (current != null && current.target() instanceof SchemaSource.Remote server) {
            return url.contains("{{") || isSame(server.endpoint().url().toString(), url);
        }
        return current != null && !(current.target() instanceof SchemaSource.Sample);
    }

    static boolean isSame(String url, String other) {
        return url.strip().replaceFirst("/$", "").equals(other.strip().replaceFirst("/$", ""));
    }

    private String nameOf(List<String> sources) {
        return sources.stream()
                .map(source -> source.equals(".")
                        ? workspace.folder().map(ProjectFolder::name).orElse(source)
                        : workspace.folder().isPresent() ? source : source.replaceFirst(".*[/\\\\]", ""))
                .collect(Collectors.joining(", "));
    }

    /** An endpoint stays as it is typed, so that its placeholders are filled once. */
    private static String urlOf(EnvironmentConnection connection, SchemaOrigin found) {
        return connection.resolved().environment().schema().isEmpty() ? connection.endpoint() : found.name();
    }
}
