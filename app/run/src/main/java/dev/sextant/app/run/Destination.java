package dev.sextant.app.run;

import dev.sextant.app.project.environments.EnvironmentConnection;
import dev.sextant.app.project.environments.ResolvedEnvironment;
import dev.sextant.client.Adapter;
import dev.sextant.client.Endpoint;
import dev.sextant.client.adapter.Adapters;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Where operations go: to a server, or to the embedded engine.
 *
 * @param engine it may wait and throw
 */
public record Destination(
        EnvironmentConnection connection, Target target, Function<Endpoint, Adapter> server, Supplier<Adapter> engine) {
    /** What decides it. */
    public enum Target {
        SERVER,
        EMBEDDED,
        /** An operation that has an endpoint goes there, and any other to the engine. */
        BY_ENDPOINT
    }

    public static Destination of(EnvironmentConnection connection, Target target, Supplier<Adapter> engine) {
        return new Destination(connection, target, connection.session()::adapter, engine);
    }

    public static Destination server(EnvironmentConnection connection) {
        return of(connection, Target.SERVER, () -> {
            throw new IllegalStateException("A server needs no engine.");
        });
    }

    public ResolvedEnvironment resolved() {
        return connection.resolved();
    }

    Destination with(EnvironmentConnection other) {
        return new Destination(other, target, server, engine);
    }

    Destination with(ResolvedEnvironment other) {
        return with(connection.with(other));
    }

    boolean isServer() {
        return target == Target.SERVER || (target == Target.BY_ENDPOINT && connection.hasEndpoint());
    }

    /** The engine, unless it is a server. The environment's timeout holds there too, since mock data may have a delay. */
    Optional<Adapter> embedded() {
        return isServer() ? Optional.empty() : Optional.of(Adapters.withTimeout(engine.get(), connection.timeout()));
    }

    /** Mock data that stands in for a server's answer must not take the place of a real token. */
    boolean feedsCaptures() {
        return isServer() || resolved().environment().endpoint().isBlank();
    }

    boolean isProduction() {
        return isServer() && resolved().environment().isProduction();
    }
}
