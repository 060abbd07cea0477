package dev.sextant.app.cli;

import static java.util.Objects.requireNonNull;

import dev.sextant.app.workspace.Api;
import dev.sextant.app.workspace.Draft;
import dev.sextant.app.workspace.Target;
import dev.sextant.app.workspace.connection.ConnectionSettings;
import dev.sextant.app.workspace.connection.Setting;
import dev.sextant.app.workspace.environments.Contents;
import dev.sextant.app.workspace.environments.Manifest;
import dev.sextant.app.workspace.environments.Outgoing;
import dev.sextant.app.workspace.environments.Workspace;
import dev.sextant.app.workspace.files.Folder;
import dev.sextant.assist.shared.SharedFragments;
import dev.sextant.client.Adapter;
import dev.sextant.client.ClientException;
import dev.sextant.client.Endpoint;
import dev.sextant.client.Request;
import dev.sextant.client.adapter.Adapters;
import dev.sextant.client.text.TextFile;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.source.Source;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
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
        customSynopsis = "sextant run FILE (--endpoint URL | --schema SOURCE | --env NAME) [options]",
        footerHeading = "%nExamples:%n",
        footer = {
            "  sextant run order.graphql --endpoint https://example.com/graphql --variables '{\"id\": 7}'",
            "  SEXTANT_SECRET_TOKEN=$TOKEN sextant run orders/recent.graphql --env staging",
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

    @Option(
            names = "--env",
            paramLabel = "NAME",
            description = "An environment of the nearest sextant.yaml above FILE. Other options win over it.")
    @Nullable
    String environment;

    @Option(names = "--operation", paramLabel = "NAME", description = "Which one, if the file has several.")
    @Nullable
    String operation;

    @Option(
            names = "--variables",
            paramLabel = "JSON",
            description = "The variables, or @FILE. Default for a.graphql: a.variables.json beside it.")
    @Nullable
    String variables;

    @Mixin
    SeedOption seed;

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
        if (endpoint != null ? source != null : source == null && environment == null) {
            throw new ParameterException(
                    spec.commandLine(), "Give one of --endpoint URL, --schema SOURCE and --env NAME.");
        }
        Input input = Input.of(file);
        Path place = input.path().map(Folder::listed).orElse(Path.of(""));
        Optional<Path> workspace = Workspace.around(place);
        Optional<NamedEnvironment> named = Optional.ofNullable(environment)
                .map(name -> new NamedEnvironment(workspace.orElseThrow(() -> noWorkspace(input)), name, terminal));
        Adapter adapter = named.map(this::adapter).orElseGet(this::adapter);
        String document = input.read(terminal, TextFile.DOCUMENT_MEGABYTES).text();
        var choice =
                OperationChoice.in(new Source(input.path().isPresent() ? file : "Standard input", document), operation);
        Request request = Request.of(document)
                .withOperationName(choice.name())
                .withVariables(variablesFor(input))
                .withFiles(upload.files());
        Request whole = workspace
                .map(root -> Outgoing.withFragments(request, () -> fragments(root, place, document)))
                .orElse(request);
        return print(adapter, named.map(each -> each.fill(whole)).orElse(whole), choice.kind());
    }

    /** What git ignores is searched only for a fragment that is nowhere else, such as a generated one. */
    private SharedFragments fragments(Path root, Path own, String text) {
        Folder folder = Folder.at(root, environment != null);
        Contents contents = Contents.read(folder);
        SharedFragments listed = contents.index().fragments().seenFrom(folder.nameOf(own));
        return Outgoing.lacksFragments(text, listed)
                ? contents.index()
                        .rescanWithIgnored(folder, contents.manifest().documents())
                        .fragments()
                        .seenFrom(folder.nameOf(own))
                : listed;
    }

    private static ClientException noWorkspace(Input input) {
        return ClientException.invalidInput(
                "There is no " + Manifest.FILE_NAME
                        + input.path().map(path -> " beside or above " + path).orElse(" in or above this folder") + ".",
                "--env names an environment of a workspace. Without one, give --endpoint or --schema.");
    }

    private int print(Adapter adapter, Request request, OperationKind kind) {
        output.check(kind);
        boolean events = kind == OperationKind.SUBSCRIPTION;
        ResponseWriter writer = new ResponseWriter(terminal, output, events ? request : null);
        if (output.allPages) {
            return new PagePrinter(terminal, writer, output.maxPages).print(adapter, request);
        }
        new ResponsePrinter(terminal, writer::write, events ? subscription.maxEvents : 1).print(adapter, request);
        return writer.exitCode();
    }

    private Adapter adapter() {
        if (endpoint != null) {
            Endpoint server = flags().with(Setting.ENDPOINT, endpoint).toEndpoint(Flags.AS_TYPED);
            return SourceOptions.server(server, terminal).adapter();
        }
        return embedded(options.target(requireNonNull(source), terminal), Optional.empty());
    }

    /** Generated data is never captured: it would take the place of a real token. */
    private Adapter adapter(NamedEnvironment named) {
        if (source != null) {
            return embedded(options.target(source, terminal), Optional.of(named));
        }
        if (endpoint == null && !named.hasEndpoint()) {
            return embedded(named.schema(flags()), Optional.of(named));
        }
        return named.capturing(named.server(flags().with(Setting.ENDPOINT, Objects.requireNonNullElse(endpoint, ""))));
    }

    private Adapter embedded(Target schema, Optional<NamedEnvironment> named) {
        Api api = Api.open(schema);
        Findings.mentionFlaws(api, terminal);
        return Adapters.withTimeout(api.embedded(seed.settings(named)), options.timeout());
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
