package dev.sextant.app.cli;

import dev.sextant.app.workspace.Api;
import dev.sextant.mock.generated.DataSettings;
import dev.sextant.mock.server.LocalServer;
import dev.sextant.mock.server.ServerOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code sextant serve}. */
@Command(
        name = "serve",
        description = "Serves generated data for a schema: HTTP, WebSocket and server-sent events on one port.",
        footerHeading = "%nExamples:%n",
        footer = {"  sextant serve --schema schema.graphql", "  sextant serve --schema sample --port 0"})
final class ServeCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(names = "--schema", required = true, paramLabel = "SOURCE", description = SourceOptions.SOURCE_HELP)
    String source = "";

    @Option(names = "--port", paramLabel = "N", description = "Default: 4000. 0 picks a free one.")
    int port = ServerOptions.DEFAULT_PORT;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed, the same data.")
    long seed = Api.DEFAULT_SEED;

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
        DataSettings settings = DataSettings.seeded(seed);
        ServedSchema schema = new ServedSchema(options.target(source, terminal), settings, terminal);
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
