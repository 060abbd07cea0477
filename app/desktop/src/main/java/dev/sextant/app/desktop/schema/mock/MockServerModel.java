package dev.sextant.app.desktop.schema.mock;

import dev.sextant.app.desktop.platform.toolkit.LatestTask;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.project.environments.Environment;
import dev.sextant.app.run.LoadedApi;
import dev.sextant.app.run.MockSetting;
import dev.sextant.client.Adapter;
import dev.sextant.client.ClientException;
import dev.sextant.mock.server.LocalServer;
import dev.sextant.mock.server.ServerOptions;
import java.util.Objects;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** The mock server. It follows the window's schema and settings, and keeps the last that worked. */
final class MockServerModel {
    private final ObservableValue<@Nullable LoadedApi> api;
    private final ObservableValue<Environment> environment;
    private final Threads threads;
    private final LatestTask building;
    private final StringProperty port = new SimpleStringProperty("");
    private final BooleanProperty on = new SimpleBooleanProperty();
    private final ObjectProperty<@Nullable LocalServer> server = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable Throwable> error = new SimpleObjectProperty<>();
    private volatile @Nullable Adapter adapter;
    private boolean starting;

    MockServerModel(
            ObservableValue<@Nullable LoadedApi> api, ObservableValue<Environment> environment, Threads threads) {
        this.api = api;
        this.environment = environment;
        this.threads = threads;
        building = new LatestTask(threads.io(), threads.ui());
        on.subscribe((was, wanted) -> {
            if (wanted) {
                check();
            } else {
                stop();
            }
        });
        Runnable follow = () -> {
            if (on.get() || error.get() != null) {
                check();
            }
        };
        api.subscribe((old, now) -> follow.run());
        environment.subscribe((old, now) -> follow.run());
    }

    /** As typed; empty for the usual one. */
    StringProperty port() {
        return port;
    }

    /** The switch. It goes back to off if the server cannot start. */
    BooleanProperty on() {
        return on;
    }

    /** Empty until the server listens. */
    ObservableValue<String> url() {
        return server.map(running -> running.url().toString()).orElse("");
    }

    /** What is wrong with the settings, or why the server did not start; otherwise null. */
    ObservableValue<@Nullable Throwable> error() {
        return error;
    }

    /** Tries the settings on the schema, and if the switch is on, serves what they give. */
    void check() {
        LoadedApi current = api.getValue();
        Environment settings = environment.getValue();
        if (current == null) {
            on.set(server.get() != null);
            return;
        }
        building.submit(
                () -> current.embedded(MockSetting.read(settings)),
                built -> {
                    adapter = built;
                    error.set(null);
                    start();
                },
                this::failed);
    }

    private void start() {
        if (!on.get() || starting || server.get() != null) {
            return;
        }
        starting = true;
        String typed = port.get().strip();
        threads.inBackground(
                () -> LocalServer.start(ServerOptions.onLoopback(portOf(typed)), () -> Objects.requireNonNull(adapter)),
                started -> {
                    starting = false;
                    server.set(started);
                    if (!on.get()) {
                        stop();
                    }
                },
                cause -> {
                    starting = false;
                    failed(cause);
                });
    }

    private void stop() {
        LocalServer running = server.get();
        server.set(null);
        if (running != null) {
            threads.io().execute(running::close);
        }
    }

    private void failed(Throwable cause) {
        error.set(cause);
        on.set(on.get() && server.get() != null);
    }

    private static int portOf(String typed) {
        if (!typed.matches("\\d{0,9}")) {
            throw new ClientException(ClientException.Kind.INVALID_INPUT, Messages.text("mock.badPort", typed), "");
        }
        return typed.isEmpty() ? ServerOptions.DEFAULT_PORT : Integer.parseInt(typed);
    }
}
