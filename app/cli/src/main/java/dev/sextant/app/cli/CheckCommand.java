package dev.sextant.app.cli;

import dev.sextant.app.project.ProjectCheck;
import dev.sextant.app.project.connection.ConnectionSettings;
import dev.sextant.app.project.environments.EnvironmentConnection;
import dev.sextant.app.project.schemas.SchemaSource;
import dev.sextant.app.run.LoadedApi;
import dev.sextant.client.json.Json;
import dev.sextant.core.error.Diagnostic;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.source.Location;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sextant check}. */
@Command(
        name = "check",
        description = "Validates operation files and tests against a schema.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  sextant check",
            "  sextant check --schema schema.graphql operations/",
            "  echo '{ ports { nmae } }' | sextant check --schema sample --json -"
        })
final class CheckCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            paramLabel = "PATH",
            arity = "0..*",
            description = "Files, folders, or - for standard input. Default: the project's documents.")
    List<String> paths = new ArrayList<>();

    @Option(
            names = "--schema",
            paramLabel = "SOURCE",
            description = SourceOptions.SOURCE_HELP + " Default: the schema files that the project names.")
    @Nullable
    String source;

    @Option(names = "--env", paramLabel = "NAME", description = "Take the schema of an environment of the project.")
    @Nullable
    String environment;

    @Option(names = "--json", description = "Print the problems as one JSON array.")
    boolean json;

    @Mixin
    SourceOptions options;

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        CommandProject project = CommandProject.aroundFirstOf(paths, terminal, options.allowsCommands);
        CheckTargets targets = new CheckTargets(project, terminal);
        ConnectionSettings flags = options.settings(terminal);
        Optional<EnvironmentConnection> named =
                Optional.ofNullable(environment).map(name -> project.environment(name, flags));
        Optional<SchemaSource> given = Optional.ofNullable(source)
                .map(text -> project.source(text, flags))
                .or(() -> named.map(project::schemaOf));
        List<String> others = TestFiles.others(paths);
        List<ProjectCheck.File> files = InputFile.operations(
                paths.isEmpty() ? targets.documents(environment) : others.isEmpty() ? List.of() : targets.under(others),
                terminal);
        List<String> tests = TestFiles.under(paths.isEmpty() ? List.of(TestFiles.fromHere(project.root(""))) : paths);
        Optional<LoadedApi> api = given.map(LoadedApi::open);
        api.ifPresent(opened -> ProblemFormatter.warnOfSchema(opened, terminal));
        Function<ProjectCheck.File, Schema> schemas =
                api.isPresent() ? file -> api.get().schema() : targets.namedSchemas();
        List<ProjectCheck.Problem> problems = new ArrayList<>(ProjectCheck.of(files, schemas, project::at));
        tests.forEach(test -> problems.addAll(TestFiles.check(test, schemas, project.files())));
        if (json) {
            terminal.out()
                    .line(Json.pretty(problems.stream().map(CheckCommand::toMap).toList()));
        } else {
            problems.forEach(problem -> terminal.out().line(describe(problem)));
            terminal.note("Checked " + ProblemFormatter.count(files.size() + tests.size(), "file") + ": "
                    + tally(problems) + ".");
        }
        return problems.stream().anyMatch(problem -> problem.diagnostic().isError()) ? ExitCode.FOUND : ExitCode.DONE;
    }

    private static String tally(List<ProjectCheck.Problem> problems) {
        List<Diagnostic> listed = problems.stream()
                .map(ProjectCheck.Problem::diagnostic)
                .filter(diagnostic -> !diagnostic.rule().equals(Diagnostic.TOO_MANY))
                .toList();
        long errors = listed.stream().filter(Diagnostic::isError).count();
        return ProblemFormatter.count(errors, "error") + ", "
                + ProblemFormatter.count(listed.size() - errors, "warning")
                + (listed.size() < problems.size() ? ", and more that are not shown" : "");
    }

    private static String describe(ProjectCheck.Problem problem) {
        return ProblemFormatter.describe(
                severity(problem.diagnostic()),
                problem.diagnostic().toError(),
                problem.file().name());
    }

    private static Map<String, Object> toMap(ProjectCheck.Problem problem) {
        Diagnostic diagnostic = problem.diagnostic();
        var map = new LinkedHashMap<String, Object>();
        map.put("file", problem.file().name());
        map.put("severity", severity(diagnostic));
        map.put("rule", diagnostic.rule());
        map.put("message", diagnostic.message());
        map.put(
                "locations",
                problem.ownLocations().stream().map(CheckCommand::toMap).toList());
        return map;
    }

    private static Map<String, Object> toMap(Location place) {
        var map = new LinkedHashMap<String, Object>();
        map.put("line", place.line());
        map.put("column", place.column());
        return map;
    }

    private static String severity(Diagnostic diagnostic) {
        return diagnostic.isError() ? "error" : "warning";
    }
}
