package dev.sextant.app.cli;

import dev.sextant.app.workspace.Api;
import dev.sextant.app.workspace.OperationCheck;
import dev.sextant.app.workspace.OperationCheck.Finding;
import dev.sextant.client.json.Json;
import dev.sextant.core.error.Diagnostic;
import dev.sextant.core.source.Location;
import dev.sextant.core.source.Source;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sextant check}. */
@Command(
        name = "check",
        description = "Validates operation files against a schema.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  sextant check --schema schema.graphql operations/",
            "  echo '{ ports { nmae } }' | sextant check --schema sample --json -"
        })
final class CheckCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            paramLabel = "PATH",
            arity = "1..*",
            description = "Files, folders, or - for standard input. They share their fragments.")
    List<String> paths;

    @Option(names = "--schema", required = true, paramLabel = "SOURCE", description = SourceOptions.SOURCE_HELP)
    String source = "";

    @Option(names = "--json", description = "Print the findings as one JSON array.")
    boolean json;

    @Mixin
    SourceOptions options;

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        List<Source> files = Input.operations(paths, terminal);
        Api api = options.open(source, terminal);
        Findings.mentionFlaws(api, terminal);
        List<Finding> findings = OperationCheck.of(api.schema(), files);
        if (json) {
            terminal.out()
                    .line(Json.pretty(findings.stream().map(CheckCommand::toMap).toList()));
        } else {
            findings.forEach(finding -> terminal.out().line(describe(finding)));
            terminal.note("Checked " + Findings.count(files.size(), "file") + ": " + tally(findings) + ".");
        }
        return findings.stream().anyMatch(finding -> finding.diagnostic().isError()) ? ExitCode.FOUND : ExitCode.DONE;
    }

    private static String tally(List<Finding> findings) {
        List<Diagnostic> listed = findings.stream()
                .map(Finding::diagnostic)
                .filter(diagnostic -> !diagnostic.rule().equals(Diagnostic.TOO_MANY))
                .toList();
        long errors = listed.stream().filter(Diagnostic::isError).count();
        return Findings.count(errors, "error") + ", " + Findings.count(listed.size() - errors, "warning")
                + (listed.size() < findings.size() ? ", and more that are not shown" : "");
    }

    private static String describe(Finding finding) {
        return Findings.describe(
                severity(finding.diagnostic()),
                finding.diagnostic().toError(),
                finding.file().name());
    }

    private static Map<String, Object> toMap(Finding finding) {
        Diagnostic diagnostic = finding.diagnostic();
        var map = new LinkedHashMap<String, Object>();
        map.put("file", finding.file().name());
        map.put("severity", severity(diagnostic));
        map.put("rule", diagnostic.rule());
        map.put("message", diagnostic.message());
        map.put(
                "locations",
                finding.ownPlaces().stream().map(CheckCommand::toMap).toList());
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
