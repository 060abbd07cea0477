package dev.sextant.app.cli;

import dev.sextant.app.project.ProjectSnapshot;
import dev.sextant.app.project.files.OperationDocument;
import dev.sextant.app.run.Destination;
import dev.sextant.app.run.OperationInput;
import dev.sextant.app.run.PreparedRun;
import dev.sextant.app.run.RunPolicy;
import dev.sextant.app.run.SelectedOperation;
import dev.sextant.client.text.TextFile;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.source.Source;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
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
        description = "Executes operations on a server or on the embedded engine.",
        customSynopsis = "sextant run FILE... (--endpoint URL | --schema SOURCE | --env NAME) [options]",
        footerHeading = "%nExamples:%n",
        footer = {
            "  sextant run order.graphql --endpoint https://example.com/graphql --variables '{\"id\": 7}'",
            "  SEXTANT_SECRET_TOKEN=$TOKEN sextant run orders/recent.graphql --env staging",
            "  sextant run login.graphql create.graphql get.graphql --env dev --var sku=TEA-1",
            "  echo 'subscription { tide { metres } }' | sextant run - --schema sample --max-events 3"
        })
final class RunCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Spec
    CommandSpec spec;

    @Parameters(
            paramLabel = "FILE",
            description = "The operation file, or - for standard input. Several run in order, until one fails.")
    List<String> files = new ArrayList<>();

    @Mixin
    TargetOptions target;

    @Option(names = "--operation", paramLabel = "NAME", description = "The operation to run, if the file has several.")
    @Nullable
    String operation;

    @Option(
            names = "--variables",
            paramLabel = "JSON",
            description = "The variables, or @FILE. Default for a.graphql: a.variables.json beside it.")
    @Nullable
    String variables;

    @Option(
            names = "--document-id",
            paramLabel = "ID",
            description = "Send the ID of a persisted document in place of the text. FILE may then be left out.")
    @Nullable
    String documentId;

    @Option(
            names = {"-v", "--verbose"},
            description = "Print the status, headers and timings on standard error, with credentials masked.")
    boolean verbose;

    @Mixin
    DeadlineOption deadline;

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
        if (files.isEmpty() && documentId == null) {
            throw new ParameterException(spec.commandLine(), "Missing required parameter: 'FILE'");
        }
        if (files.contains("-") && "@-".equals(variables)) {
            throw new ParameterException(spec.commandLine(), "Standard input cannot be both FILE and the variables.");
        }
        target.check(spec);
        if (files.size() > 1 && (documentId != null || output.format == OutputOptions.OutputFormat.CSV)) {
            throw new ParameterException(
                    spec.commandLine(), (documentId != null ? "--document-id" : "--output csv") + " is for one FILE.");
        }
        return deadline.run(this::runAll);
    }

    /** Every file is read and checked before the first is sent. */
    private int runAll(BooleanSupplier deadlinePassed) throws InterruptedException {
        CommandProject project = CommandProject.aroundFirstOf(files, terminal, options.allowsCommands);
        Destination destination = target.destination(
                project, options.settings(terminal), subscription.settings(terminal), false, terminal);
        Optional<Map<String, @Nullable Object>> given =
                Optional.ofNullable(variables).map(value -> JsonArgument.read("--variables", value, terminal));
        List<OperationInput> inputs = files.isEmpty()
                ? List.of(persisted(given))
                : files.stream()
                        .map(file -> read(InputFile.of(file), given, project))
                        .toList();
        inputs.stream().skip(1).forEach(project.runner(destination, RunPolicy.UNATTENDED)::check);
        for (int i = 0; i < inputs.size() && !deadlinePassed.getAsBoolean(); i++) {
            int left = inputs.size() - i - 1;
            int code = ExitCode.FAILED;
            try {
                code = print(
                        project.runner(
                                        destination,
                                        new CommandPolicy(terminal, subscription.reconnect, verbose, left > 0))
                                .prepare(inputs.get(i)),
                        inputs.get(i).operation().kind());
            } finally {
                if (code != ExitCode.DONE && inputs.size() > 1) {
                    terminal.note("Stopped at " + files.get(i)
                            + (left == 0
                                    ? "."
                                    : ". Not run: " + String.join(", ", files.subList(i + 1, files.size())) + "."));
                }
            }
            if (code != ExitCode.DONE) {
                return code;
            }
        }
        return ExitCode.DONE;
    }

    private OperationInput read(
            InputFile input, Optional<Map<String, @Nullable Object>> given, CommandProject project) {
        String document = input.read(terminal, TextFile.DOCUMENT_MEGABYTES).text();
        SelectedOperation selected = SelectedOperation.named(
                new Source(input.path().isPresent() ? input.name() : "Standard input", document),
                operation,
                "Pick one with --operation NAME.");
        output.check(selected.kind());
        Optional<Path> place = Optional.of(input.place());
        ProjectSnapshot snapshot = document.contains("...") ? project.around(input.place()) : ProjectSnapshot.NONE;
        snapshot.warningsBeforeRun(place, selected.parsed())
                .forEach(warning ->
                        terminal.note(ProblemFormatter.headline("warning", warning.toError(), input.name())));
        return new OperationInput(
                selected,
                given.orElseGet(() -> variablesBeside(input)),
                upload.files(),
                place,
                Optional.empty(),
                Optional.ofNullable(documentId));
    }

    private OperationInput persisted(Optional<Map<String, @Nullable Object>> given) {
        SelectedOperation selected = SelectedOperation.persisted(Objects.requireNonNullElse(operation, ""));
        output.check(selected.kind());
        return new OperationInput(
                selected,
                given.orElse(Map.of()),
                upload.files(),
                Optional.empty(),
                Optional.empty(),
                Optional.ofNullable(documentId));
    }

    private int print(PreparedRun run, OperationKind kind) {
        boolean events = kind == OperationKind.SUBSCRIPTION;
        ResponseWriter writer =
                new ResponseWriter(terminal, output, events ? run.request() : null, !events && files.size() < 2);
        if (output.allPages) {
            return new PagePrinter(terminal, writer, output.maxPages).print(run);
        }
        new ResponsePrinter(terminal, writer::write, events ? subscription.maxEvents : 1).print(run);
        return writer.exitCode();
    }

    private Map<String, @Nullable Object> variablesBeside(InputFile input) {
        return input.path()
                .map(OperationDocument::variablesFile)
                .filter(Files::exists)
                .map(beside -> JsonArgument.read("--variables", "@" + beside, terminal))
                .orElse(Map.of());
    }
}
