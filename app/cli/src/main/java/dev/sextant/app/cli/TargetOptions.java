package dev.sextant.app.cli;

import static java.util.Objects.requireNonNull;

import dev.sextant.app.project.connection.ConnectionSetting;
import dev.sextant.app.project.connection.ConnectionSettings;
import dev.sextant.app.project.environments.EnvironmentConnection;
import dev.sextant.app.run.Destination;
import dev.sextant.app.run.LoadedApi;
import dev.sextant.client.Adapter;
import dev.sextant.core.schema.Schema;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options of {@code run} and {@code test} that say where operations go. */
final class TargetOptions {
    @Option(names = "--endpoint", paramLabel = "URL", description = "The server to run on.")
    @Nullable
    String endpoint;

    @Option(
            names = "--schema",
            paramLabel = "SOURCE",
            description = "The schema to run on the embedded engine. " + SourceOptions.SOURCE_HELP)
    @Nullable
    String source;

    @Option(
            names = "--env",
            paramLabel = "NAME",
            description = "An environment of the project around the files. Other options override it.")
    @Nullable
    String environment;

    @Mixin
    VarOption placeholders;

    @Mixin
    SeedOption seed;

    private @Nullable LoadedApi api;

    void check(CommandSpec spec) {
        if (endpoint != null ? source != null : source == null && environment == null) {
            throw new ParameterException(
                    spec.commandLine(), "Give one of --endpoint URL, --schema SOURCE and --env NAME.");
        }
    }

    /** Without an environment, braces are only text unless there is a {@code --var} or {@code alwaysFills}. */
    Destination destination(
            CommandProject project,
            ConnectionSettings options,
            ConnectionSettings more,
            boolean alwaysFills,
            Terminal terminal) {
        ConnectionSettings flags = options.overriddenBy(more);
        ConnectionSettings all = flags.with(ConnectionSetting.ENDPOINT, Objects.requireNonNullElse(endpoint, ""));
        Map<String, String> values = placeholders.values();
        EnvironmentConnection connection = environment != null
                ? project.environment(environment, all, values)
                : alwaysFills || !values.isEmpty()
                        ? project.withoutEnvironment(all, values)
                        : project.withoutEnvironment(all);
        if (source == null && endpoint != null) {
            return Destination.server(connection);
        }
        AtomicReference<@Nullable Adapter> engine = new AtomicReference<>();
        return Destination.of(
                connection, source == null ? Destination.Target.BY_ENDPOINT : Destination.Target.EMBEDDED, () -> {
                    synchronized (engine) {
                        if (engine.get() == null) {
                            LoadedApi loaded = api(project, connection, flags);
                            ProblemFormatter.warnOfSchema(loaded, terminal);
                            engine.set(loaded.embedded(seed.settings(connection)));
                        }
                        return requireNonNull(engine.get());
                    }
                });
    }

    /** The schema of where the operations go. A server is introspected unless the environment names one. */
    Schema schema(CommandProject project, Destination destination, ConnectionSettings flags) {
        return api(project, destination.connection(), flags).schema();
    }

    private synchronized LoadedApi api(
            CommandProject project, EnvironmentConnection connection, ConnectionSettings flags) {
        if (api == null) {
            api = LoadedApi.open(source == null ? project.schemaOf(connection) : project.source(source, flags));
        }
        return api;
    }
}
