package dev.sextant.app.cli;

import dev.sextant.app.workspace.Api;
import dev.sextant.app.workspace.Draft;
import dev.sextant.app.workspace.connection.ConnectionSettings;
import dev.sextant.app.workspace.connection.Setting;
import dev.sextant.client.Adapter;
import dev.sextant.client.Endpoint;
import dev.sextant.client.Request;
import dev.sextant.client.adapter.Adapters;
import dev.sextant.client.text.TextFile;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.source.Source;
import java.nio.file.Files;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code sextant run}. */
@Command(
        name = "run",
        description = "Executes an operation on a server or on the embedded engine.",
        customSynopsis = "sextant run FILE (--endpoint URL | --schema SOURCE) [options]",
        footerHeading = "%nExamples:%n",
        footer = {
            "  sextant run order.graphql --endpoint https://example.com/graphql --variables '{\"id\": 7}'",
            "  echo 'subscription { tide { metres } }' | sextant run - --schema sample --max-events 3"
        })
final class RunCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "The operation file, or - for standard input.")
    String file;

    @Option(names = "--endpoint", paramLabel = "URL", description = "The server to run on.")
    @Nullable
    String endpoint;

    @Option(
            names = "--schema",
            paramLabel = "SOURCE",
            description = "The schema to run on the embedded engine. " + SourceOptions.SOURCE_HELP)
    @Nullable
    String source;

    @Option(names = "--operation", paramLabel = "NAME", description = "Which one, if the file has several.")
    @Nullable
    String operation;

    @Option(
            names = "--variables",
            paramLabel = "JSON",
            description = "The variables, or @FILE. Default for a.graphql: a.variables.json beside it.")
    @Nullable
    String variables;

    @Option(names = "--seed", paramLabel = "N", description = "For generated data: the same seed, the same result.")
    long seed = Api.DEFAULT_SEED;

    @Mixin
    SourceOptions options;

    @Mixin
    SubscriptionOptions subscription;

    @Mixin
    UploadOption upload;

    @Mixin
    OutputOptions output;

    RunCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        subscription.check();
        if (file.equals("-") && "@-".equals(variables)) {
            throw new ParameterException(spec.commandLine(), "Standard input cannot be both FILE and the variables.");
        }
        Adapter adapter = adapter();
        Input input = Input.of(file);
        String document = input.read(terminal, TextFile.DOCUMENT_MEGABYTES).text();
        var choice =
                OperationChoice.in(new Source(input.path().isPresent() ? file : "Standard input", document), operation);
        Request request = Request.of(document)
                .withOperationName(choice.name())
                .withVariables(variablesFor(input))
                .withFiles(upload.files());
        return print(adapter, request, choice.kind());
    }

    private int print(Adapter adapter, Request request, OperationKind kind) {
        output.check(kind);
        boolean events = kind == OperationKind.SUBSCRIPTION;
        ResponseWriter writer = new ResponseWriter(terminal, output, events);
        if (output.allPages) {
            return new PagePrinter(terminal, writer, output.maxPages).print(adapter, request);
        }
        new ResponsePrinter(terminal, writer::write, events ? subscription.maxEvents : 1).print(adapter, request);
        return writer.exitCode();
    }

    private Adapter adapter() {
        if (endpoint != null && source == null) {
            Endpoint server = flags().with(Setting.ENDPOINT, endpoint).toEndpoint(Flags.AS_TYPED);
            return SourceOptions.server(server, terminal).adapter();
        }
        if (source != null && endpoint == null) {
            Api api = options.open(source, terminal);
            Findings.mentionFlaws(api, terminal);
            return Adapters.withTimeout(api.embedded(seed), options.timeout());
        }
        throw new ParameterException(spec.commandLine(), "Give one of --endpoint URL and --schema SOURCE.");
    }

    private ConnectionSettings flags() {
        return options.settings(terminal).overriddenBy(subscription.settings(terminal));
    }

    private Map<String, @Nullable Object> variablesFor(Input input) {
        return Optional.ofNullable(variables)
                .or(() -> input.path()
                        .map(Draft::variablesFile)
                        .filter(Files::exists)
                        .map(beside -> "@" + beside))
                .map(value -> JsonArgument.read("--variables", value, terminal))
                .orElse(Map.of());
    }
}
