package dev.sextant.app.run;

import dev.sextant.app.workspace.Target;
import dev.sextant.app.workspace.environments.EnvironmentConnection;
import dev.sextant.app.workspace.environments.Scope;
import dev.sextant.client.Adapter;
import dev.sextant.client.adapter.Adapters;
import java.util.function.Supplier;

/**
 * Where an environment's operations go: to its server, or to the embedded engine.
 *
 * @param adapter fills and checks the settings, so it may wait and throw
 */
public record Destination(Scope scope, boolean isServer, Supplier<Adapter> adapter) {
    public static Destination server(EnvironmentConnection connection) {
        return new Destination(connection.scope(), true, () -> {
            Target.Remote server = connection.server();
            // The variables are filled after the settings, and their secrets must be masked too.
            return (request, listener) -> server.session()
                    .adapter(server.endpoint().withSecrets(connection.scope().secrets()))
                    .send(request, listener);
        });
    }

    /** The environment's time-out holds for the embedded engine too, whose mock data may have a delay. */
    public static Destination embedded(EnvironmentConnection connection, Supplier<Adapter> engine) {
        return new Destination(
                connection.scope(), false, () -> Adapters.withTimeout(engine.get(), connection.timeout()));
    }

    /** Mock data that stands in for a server's answer must not take the place of a real token. */
    boolean feedsCaptures() {
        return isServer || scope.environment().endpoint().isBlank();
    }

    boolean isProduction() {
        return isServer && scope.environment().isProduction();
    }
}
