package dev.sextant.app.cli;

import dev.sextant.app.project.ParsedFiles;
import dev.sextant.assist.diff.Change;
import dev.sextant.assist.diff.Impact;
import dev.sextant.assist.diff.SchemaDiff;
import dev.sextant.client.json.Json;
import dev.sextant.core.schema.Schema;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sextant diff}. */
@Command(
        name = "diff",
        description = "Compares two schemas, and says which operations the changes break.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  sextant diff schema.graphql https://example.com/graphql",
            "  sextant diff old.graphql new.graphql --operations src/ --json"
        })
final class DiffCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "OLD", description = SourceOptions.SOURCE_HELP)
    String before;

    @Parameters(index = "1", paramLabel = "NEW", description = "The same.")
    String after;

    @Option(
            names = "--operations",
            paramLabel = "PATH",
            description = "A file or a folder of operations and tests. May be repeated.")
    List<String> paths = new ArrayList<>();

    @Option(names = "--json", description = "Print the changes as one JSON array.")
    boolean json;

    @Mixin
    SourceOptions options;

    DiffCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        CommandProject project = CommandProject.aroundFirstOf(paths, terminal, options.allowsCommands);
        List<String> others = TestFiles.others(paths);
        ParsedFiles files = new ParsedFiles(
                others.isEmpty() ? List.of() : InputFile.operations(InputFile.expand(others), terminal), project::at);
        Schema old = options.open(before, paths, terminal).schema();
        Schema now = options.open(after, paths, terminal).schema();
        List<Change> changes = SchemaDiff.between(old, now);
        Map<Change, List<Impact>> impacts = Impact.of(changes, old, now, files.all(), files::fragmentsFor);
        Map<Change, Set<String>> tests =
                TestFiles.brokenBy(changes, old, now, TestFiles.under(paths), project.files(), terminal);
        if (json) {
            terminal.out()
                    .line(Json.pretty(changes.stream()
                            .map(change -> toMap(
                                    change,
                                    impacts.getOrDefault(change, List.of()),
                                    tests.getOrDefault(change, Set.of())))
                            .toList()));
        } else {
            changes.forEach(change ->
                    print(change, impacts.getOrDefault(change, List.of()), tests.getOrDefault(change, Set.of())));
            terminal.note(summary(changes));
        }
        return impacts.isEmpty() && count(changes, Change.Risk.BREAKING) == 0 ? ExitCode.DONE : ExitCode.FOUND;
    }

    private void print(Change change, List<Impact> impacts, Set<String> tests) {
        terminal.out().line(Terminal.printable(nameOf(change.risk()) + ": " + change.message()));
        for (Impact impact : impacts) {
            String where = impact.place().source().equals(impact.file())
                    ? impact.place().toString()
                    : impact.file().name() + ", through " + impact.place();
            terminal.out().line(Terminal.printable((impact.breaks() ? "  breaks " : "  may affect ") + where));
        }
        tests.forEach(test -> terminal.out().line(Terminal.printable("  breaks the test " + test)));
    }

    private Map<String, Object> toMap(Change change, List<Impact> impacts, Set<String> tests) {
        var map = new LinkedHashMap<String, Object>();
        map.put("severity", nameOf(change.risk()));
        map.put("coordinate", change.coordinate().toString());
        map.put("message", change.message());
        if (!impacts.isEmpty() || (!paths.isEmpty() && change.risk() == Change.Risk.BREAKING)) {
            map.put("operations", files(impacts, true));
            map.put("affected", files(impacts, false));
        }
        if (!tests.isEmpty()) {
            map.put("tests", List.copyOf(tests));
        }
        return map;
    }

    private static List<String> files(List<Impact> impacts, boolean broken) {
        return impacts.stream()
                .filter(impact -> impact.breaks() == broken)
                .map(impact -> impact.file().name())
                .toList();
    }

    private static String summary(List<Change> changes) {
        return changes.isEmpty()
                ? "The schemas are the same."
                : Stream.of(Change.Risk.values())
                        .map(risk -> count(changes, risk) + " " + nameOf(risk))
                        .collect(
                                Collectors.joining(", ", ProblemFormatter.count(changes.size(), "change") + ": ", "."));
    }

    private static long count(List<Change> changes, Change.Risk risk) {
        return changes.stream().filter(change -> change.risk() == risk).count();
    }

    private static String nameOf(Change.Risk risk) {
        return risk.name().toLowerCase(Locale.ROOT);
    }
}
