package dev.sextant.app.cli;

import dev.sextant.app.project.connection.ConnectionSettings;
import dev.sextant.app.project.files.OperationDocument;
import dev.sextant.app.project.files.VariablesParser;
import dev.sextant.app.project.schemas.SchemaSource;
import dev.sextant.app.run.Destination;
import dev.sextant.app.run.LoadedApi;
import dev.sextant.app.run.OperationInput;
import dev.sextant.app.run.RunPolicy;
import dev.sextant.app.run.SelectedOperation;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The bare command, and the options that all commands share. */
@Command(
        name = "sextant",
        description = {"Explores GraphQL APIs. With no command, opens the window as it was left.", ""},
        commandListHeading = "%nCommands:%n",
        footerHeading = "%nExamples:%n",
        footer = {
            "  sextant open https://example.com/graphql",
            "  sextant schema sample > schema.graphql",
            "  sextant check --schema schema.graphql operations/",
            "  sextant format --write operations/",
            "  sextant run orders.graphql --endpoint https://example.com/graphql",
            "",
            "Exit codes: 0 done, 1 problems were found, 2 the command could not run."
        })
final class RootCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final WindowOpener window;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show the stack trace of a failure.")
    boolean debug;

    RootCommand(Terminal terminal, WindowOpener window) {
        this.terminal = terminal;
        this.window = window;
    }

    boolean isDebugging() {
        return debug;
    }

    @Override
    public Integer call() throws InterruptedException {
        if (window.open(Optional.empty(), List.of())) {
            return ExitCode.DONE;
        }
        terminal.note("There is no display for the window, so here is the result of the sample's first query.");
        terminal.note("\"sextant --help\" lists the commands, which need no display.");
        OperationDocument first = LoadedApi.examples().get(0);
        CommandProject project = new CommandProject(Optional.empty(), terminal, false);
        Destination sample = Destination.of(
                project.withoutEnvironment(ConnectionSettings.EMPTY),
                Destination.Target.EMBEDDED,
                LoadedApi.open(new SchemaSource.Sample())::adapter);
        OperationInput input = new OperationInput(
                SelectedOperation.atCaret(first.text(), 0), VariablesParser.parse(first.variables()));
        ResponseWriter writer = new ResponseWriter(terminal, new OutputOptions(), null, true);
        new ResponsePrinter(terminal, writer::write, 1)
                .print(project.runner(sample, RunPolicy.UNATTENDED).prepare(input));
        return writer.exitCode();
    }
}
