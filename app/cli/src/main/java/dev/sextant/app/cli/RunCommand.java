package dev.sextant.app.cli;

import dev.sextant.app.project.ProjectSnapshot;
import dev.sextant.app.project.connection.ConnectionSetting;
import dev.sextant.app.project.connection.ConnectionSettings;
import dev.sextant.app.project.environments.Captures;
import dev.sextant.app.project.environments.EnvironmentConnection;
import dev.sextant.app.project.files.OperationDocument;
import dev.sextant.app.run.Destination;
import dev.sextant.app.run.LoadedApi;
import dev.sextant.app.run.OperationInput;
import dev.sextant.app.run.OperationRunner;
import dev.sextant.app.run.RunPolicy;
import dev.sextant.app.run.SelectedOperation;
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
            description = "An environment of the project around FILE. Other options override it.")
    @Nullable
    String environment;

    @Option(names = "--operation", paramLabel = "NAME", description = "The operation to run, if the file has several.")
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
    public Integer call() throws InterruptedException {
        subscription.check();
        if (file.equals("-") && "@-".equals(variables)) {
            throw new ParameterException(spec.commandLine(), "Standard input cannot be both FILE and the variables.");
        }
        if (endpoint != null ? source != null : source == null && environment == null) {
            throw new ParameterException(
                    spec.commandLine(), "Give one of --endpoint URL, --schema SOURCE and --env NAME.");
        }
        InputFile input = InputFile.of(file);
        CommandProject project = new CommandProject(input.path(), terminal);
        OperationRunner runner = new OperationRunner(project.session(), destination(project), new CommandPolicy());
        String document = input.read(terminal, TextFile.DOCUMENT_MEGABYTES).text();
        SelectedOperation selected = SelectedOperation.named(
                new Source(input.path().isPresent() ? file : "Standard input", document),
                operation,
                "Pick one with --operation NAME.");
        output.check(selected.kind());
        Path place = input.place();
        ProjectSnapshot snapshot = document.contains("...") ? project.around(place) : ProjectSnapshot.NONE;
        snapshot.warningsBeforeRun(Optional.of(place), selected.parsed())
                .forEach(warning -> terminal.note(ProblemFormatter.headline("warning", warning.toError(), file)));
        OperationRunner.PreparedRun run = runner.prepare(new OperationInput(
                selected,
                variablesFor(input),
                upload.files(),
                () -> snapshot.fragmentsFor(Optional.of(place), selected.parsed())));

        boolean events = selected.kind() == OperationKind.SUBSCRIPTION;
        ResponseWriter writer = new ResponseWriter(terminal, output, events ? run.request() : null);
        if (output.allPages) {
            return new PagePrinter(terminal, writer, output.maxPages).print(run);
        }
        new ResponsePrinter(terminal, writer::write, events ? subscription.maxEvents : 1).print(run);
        return writer.exitCode();
    }

    private Destination destination(CommandProject project) {
        ConnectionSettings flags = options.settings(terminal).overriddenBy(subscription.settings(terminal));
        ConnectionSettings all = flags.with(ConnectionSetting.ENDPOINT, Objects.requireNonNullElse(endpoint, ""));
        EnvironmentConnection connection =
                environment == null ? project.withoutEnvironment(all) : project.environment(environment, all);
        if (source == null && (endpoint != null || connection.hasEndpoint())) {
            return Destination.server(connection);
        }
        LoadedApi api = LoadedApi.open(source == null ? connection.schemaSource() : project.source(source, flags));
        ProblemFormatter.warnOfSchema(api, terminal);
        return Destination.embedded(connection, () -> api.embedded(seed.settings(connection)));
    }

    private Map<String, @Nullable Object> variablesFor(InputFile input) {
        return Optional.ofNullable(variables)
                .or(() -> input.path()
                        .map(OperationDocument::variablesFile)
                        .filter(Files::exists)
                        .map(beside -> "@" + beside))
                .map(value -> JsonArgument.read("--variables", value, terminal))
                .orElse(Map.of());
    }

    /** A command asks nothing, and keeps no history. */
    private final class CommandPolicy implements RunPolicy {
        @Override
        public boolean reconnects() {
            return subscription.reconnect;
        }

        @Override
        public void captured(Captures.CapturedValues found) {
            found.secrets()
                    .forEach((name, kept) -> terminal.note(
                            switch (kept) {
                                case IN_KEYCHAIN -> "Captured the secret " + name + ", which is now in the keychain.";
                                case REFUSED ->
                                    "The secret " + name + " was captured, but the keychain refused it. Is it locked?";
                                case REFUSED_WITH_OLD_VALUE ->
                                    "The secret " + name
                                            + " was captured, but the keychain refused it, and still has the old value. Delete that there.";
                                case UNTIL_EXIT, NOWHERE ->
                                    "The secret " + name + " was captured, but there is no keychain to keep it in.";
                            }));
        }
    }
}
