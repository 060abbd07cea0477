package dev.sextant.app.cli;

import dev.sextant.app.project.connection.ConnectionSettings;
import dev.sextant.app.project.environments.EnvironmentConnection;
import dev.sextant.app.project.files.ProjectFolder;
import dev.sextant.mock.server.LocalServer;
import dev.sextant.mock.server.ServerOptions;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code sextant serve}. */
@Command(
        name = "serve",
        description = "Serves mock data for a schema: HTTP, WebSocket and server-sent events on one port.",
        footerHeading = "%nExamples:%n",
        footer = {"  sextant serve --schema schema.graphql", "  sextant serve --schema sample --port 0"})
final class ServeCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Spec
    CommandSpec spec;

    @Option(names = "--schema", paramLabel = "SOURCE", description = SourceOptions.SOURCE_HELP)
    @Nullable
    String source;

    @Option(
            names = "--env",
            paramLabel = "NAME",
            description = "Take the schema and the mock data settings from an environment of the current project.")
    @Nullable
    String environment;

    @Option(names = "--port", paramLabel = "N", description = "Default: 4000. 0 picks a free one.")
    int port = ServerOptions.DEFAULT_PORT;

    @Mixin
    SeedOption seed;

    @Option(names = "--host", paramLabel = "ADDRESS", description = "Where to listen. Default: 127.0.0.1.")
    String host = "127.0.0.1";

    @Option(
            names = "--allow-origin",
            paramLabel = "ORIGIN",
            description = "A browser origin to allow besides those on localhost, or *. May be repeated.")
    List<String> origins = new ArrayList<>();

    @Option(
            names = "--allow-host",
            paramLabel = "NAME",
            description = "A Host header to accept besides localhost and addresses, or *. May be repeated.")
    List<String> hosts = new ArrayList<>();

    @Mixin
    SourceOptions options;

    ServeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (source == null && environment == null) {
            throw new ParameterException(spec.commandLine(), "Give --schema SOURCE or --env NAME.");
        }
        CommandProject project = new CommandProject(
                Optional.ofNullable(source)
                        .filter(name -> new File(name).exists())
                        .map(Path::of)
                        .map(ProjectFolder::listed),
                terminal,
                options.allowsCommands);
        ConnectionSettings flags = options.settings(terminal);
        EnvironmentConnection connection =
                environment == null ? project.withoutEnvironment(flags) : project.environment(environment, flags);
        ServedSchema schema = new ServedSchema(
                source == null ? project.schemaOf(connection) : project.source(source, flags),
                seed.settings(connection),
                terminal);
        var where = new ServerOptions(
                host,
                port,
                Set.copyOf(origins),
                Set.copyOf(hosts),
                ServerOptions.onLoopback(port).patience());
        try (LocalServer server = LocalServer.start(where, schema::adapter)) {
            terminal.out().line("Serving at " + server.url());
            terminal.out().flush();
            schema.followChanges();
        }
        return ExitCode.DONE;
    }
}
