package dev.sextant.app.desktop.state.schema;

import dev.sextant.app.desktop.platform.toolkit.LatestTask;
import dev.sextant.app.desktop.platform.toolkit.SerialTasks;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.project.schemas.SchemaSource;
import dev.sextant.app.run.LoadedApi;
import dev.sextant.app.storage.database.SchemaCache;
import dev.sextant.client.ClientException;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;

/** The current schema, and the loading of the next. Only the newest load counts. */
final class SchemaLoadState {
    final ObjectProperty<@Nullable LoadedApi> api = new SimpleObjectProperty<>();
    final ObjectProperty<@Nullable String> loading = new SimpleObjectProperty<>();
    final ObjectProperty<SchemaModel.@Nullable Failure> failure = new SimpleObjectProperty<>();
    final ObjectProperty<@Nullable Instant> cachedSince = new SimpleObjectProperty<>();
    final ObjectProperty<SchemaCache.@Nullable Cached> replaced = new SimpleObjectProperty<>();
    final ObjectProperty<SchemaOrigin> origin = new SimpleObjectProperty<>(SchemaOrigin.NOWHERE);
    final StringProperty sourceName = new SimpleStringProperty("");

    private final Function<SchemaSource, LoadedApi> loader;
    private final SchemaCache cache;
    private final LatestTask load;
    private final SerialTasks caching;
    private CompletableFuture<Optional<LoadedApi>> onceLoaded = CompletableFuture.completedFuture(Optional.empty());

    /** What a load has brought: no schema if there was none to be had, and a time if it is from the cache. */
    record Loaded(Optional<LoadedApi> api, Optional<Instant> cachedSince) {
        static final Loaded NOTHING = new Loaded(Optional.empty(), Optional.empty());
    }

    SchemaLoadState(Function<SchemaSource, LoadedApi> loader, SchemaCache cache, Threads threads) {
        this.loader = loader;
        this.cache = cache;
        this.load = new LatestTask(threads.io(), threads.ui());
        this.caching = new SerialTasks(threads);
    }

    /** Blocks. */
    Loaded fresh(SchemaSource target) {
        return new Loaded(Optional.of(loader.apply(target)), Optional.empty());
    }

    /** Blocks. A database that cannot be read counts as empty; the window reports it elsewhere. */
    Optional<Loaded> cached(SchemaSource.Remote server) {
        try {
            return cache.get(server.endpoint().url().toString())
                    .map(found -> new Loaded(
                            Optional.of(new LoadedApi(server, found.schema(), found.warnings(), server.adapter())),
                            Optional.of(found.fetched())));
        } catch (ClientException unusable) {
            return Optional.empty();
        }
    }

    Loaded current() {
        return new Loaded(Optional.ofNullable(api.get()), Optional.ofNullable(cachedSince.get()));
    }

    /** The schema, once what is loading now has loaded or failed to. */
    CompletableFuture<Optional<LoadedApi>> onceLoaded() {
        return onceLoaded;
    }

    /** Starts a load. The callbacks run before the schema's observers are notified. */
    void start(
            String name, Callable<Loaded> work, Runnable succeeded, Function<Throwable, SchemaModel.Failure> failed) {
        if (onceLoaded.isDone()) {
            onceLoaded = new CompletableFuture<>();
        }
        failure.set(null);
        loading.set(name);
        if (api.get() == null) {
            sourceName.set(name);
        }
        load.submit(
                work,
                loaded -> {
                    succeeded.run();
                    show(loaded);
                    end();
                },
                cause -> {
                    SchemaModel.Failure why = failed.apply(cause);
                    end();
                    failure.set(why);
                });
    }

    void show(Loaded loaded) {
        if (loaded.api().isEmpty() || !loaded.equals(current())) {
            replaced.set(null);
            cachedSince.set(loaded.cachedSince().orElse(null));
            api.set(loaded.api().orElse(null));
            loaded.api()
                    .filter(fetched -> loaded.cachedSince().isEmpty())
                    .ifPresent(fetched -> remember(fetched, true));
        }
        sourceName.set(loaded.api().map(each -> each.target().name()).orElse(""));
    }

    /** Shows a schema that was fetched unasked. What it replaces is the one in use, even if that came from a file. */
    void showWatched(LoadedApi fetched) {
        LoadedApi before = api.get();
        replaced.set(null);
        api.set(fetched);
        onceLoaded = CompletableFuture.completedFuture(Optional.of(fetched));
        sourceName.set(fetched.target().name());
        if (before != null) {
            replaced.set(new SchemaCache.Cached(before.schema(), before.warnings(), Instant.now()));
        }
        remember(fetched, before == null);
    }

    /** The server has answered, so its schema is no longer one that is only remembered, or that could not be had. */
    void serverAnswered() {
        cachedSince.set(null);
        SchemaModel.Failure last = failure.get();
        if (last != null && last.remote()) {
            failure.set(null);
        }
    }

    /** Shows a cached schema, if there is one, in place of none. The failure that led to this stays visible. */
    void fallBackOn(Callable<Optional<Loaded>> cached) {
        load.submit(
                cached,
                found -> found.ifPresent(loaded -> {
                    show(loaded);
                    onceLoaded = CompletableFuture.completedFuture(loaded.api());
                }),
                sameAsBefore -> {});
    }

    void cancel() {
        load.cancel();
        end();
    }

    void close() {
        cancel();
        caching.drain();
    }

    private void remember(LoadedApi fetched, boolean compares) {
        if (fetched.target() instanceof SchemaSource.Remote server) {
            String url = server.endpoint().url().toString();
            caching.submit(
                    () -> {
                        Optional<SchemaCache.Cached> before = cache.get(url);
                        cache.put(url, fetched.schema(), Instant.now());
                        return before;
                    },
                    before -> before.filter(any -> compares && fetched.equals(api.get()))
                            .ifPresent(replaced::set),
                    toldElsewhere -> {});
        }
    }

    private void end() {
        onceLoaded.complete(Optional.ofNullable(api.get()));
        loading.set(null);
    }
}
