package dev.sextant.app.cli;

import dev.sextant.app.workspace.Target;
import dev.sextant.app.workspace.environments.Manifest;
import dev.sextant.app.workspace.environments.Workspace;
import dev.sextant.app.workspace.files.Folder;
import dev.sextant.client.ClientException;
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
        description = "Serves generated data for a schema: HTTP, WebSocket and server-sent events on one port.",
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
            description = "Take the schema and the settings of the data from an environment of the workspace here.")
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
            description = "A name to answer to besides localhost and addresses, or *. May be repeated.")
    List<String> hosts = new ArrayList<>();

    @Mixin
    SourceOptions options;

    ServeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Optional<NamedEnvironment> named =
                Optional.ofNullable(environment).map(name -> new NamedEnvironment(workspace(), name, terminal));
        Target target = Optional.ofNullable(source)
                .map(given -> options.target(given, terminal))
                .or(() -> named.map(each -> each.schema(options.settings(terminal))))
                .orElseThrow(() -> new ParameterException(spec.commandLine(), "Give --schema SOURCE or --env NAME."));
        ServedSchema schema = new ServedSchema(target, seed.settings(named), terminal);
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

    /** The one around the schema's file, or else around the current folder. */
    private Path workspace() {
        return Optional.ofNullable(source)
                .filter(name -> new File(name).exists())
                .flatMap(name -> Workspace.around(Folder.listed(Path.of(name))))
                .or(() -> Workspace.around(Path.of("")))
                .orElseThrow(() -> ClientException.invalidInput(
                        "There is no " + Manifest.FILE_NAME + " in or above this folder.",
                        "--env names an environment of a workspace. Without one, give --schema alone."));
    }
}
