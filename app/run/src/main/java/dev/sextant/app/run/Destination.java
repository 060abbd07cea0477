package dev.sextant.app.run;

import dev.sextant.app.project.environments.EnvironmentConnection;
import dev.sextant.app.project.environments.ResolvedEnvironment;
import dev.sextant.app.project.schemas.SchemaSource;
import dev.sextant.client.Adapter;
import dev.sextant.client.adapter.Adapters;
import java.util.function.Supplier;

/**
 * Where an environment's operations go: to its server, or to the embedded engine.
 *
 * @param adapter fills and checks the settings, so it may wait and throw
 */
public record Destination(ResolvedEnvironment resolved, boolean isServer, Supplier<Adapter> adapter) {
    public static Destination server(EnvironmentConnection connection) {
        return new Destination(connection.resolved(), true, () -> {
            SchemaSource.Remote server = connection.server();
            // The variables are filled after the settings, and their secrets must be masked too.
            return (request, listener) -> server.session()
                    .adapter(server.endpoint().withSecrets(connection.resolved().secrets()))
                    .send(request, listener);
        });
    }

    /** The environment's timeout holds for the embedded engine too, whose mock data may have a delay. */
    public static Destination embedded(EnvironmentConnection connection, Supplier<Adapter> engine) {
        return new Destination(
                connection.resolved(), false, () -> Adapters.withTimeout(engine.get(), connection.timeout()));
    }

    /** Mock data that stands in for a server's answer must not take the place of a real token. */
    boolean feedsCaptures() {
        return isServer || resolved.environment().endpoint().isBlank();
    }

    boolean isProduction() {
        return isServer && resolved.environment().isProduction();
    }
}
