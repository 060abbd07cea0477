package dev.sextant.app.project;

import dev.sextant.app.project.files.OperationDocument;
import dev.sextant.app.project.files.VariablesParser;
import dev.sextant.app.project.placeholders.Placeholder;
import dev.sextant.assist.variables.Flaw;
import dev.sextant.assist.variables.VariablesCheck;
import dev.sextant.client.ClientException;
import dev.sextant.client.json.JsonException;
import dev.sextant.client.text.TextFile;
import dev.sextant.core.ast.Document;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.error.Diagnostic;
import dev.sextant.core.error.Severity;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.source.Location;
import dev.sextant.core.source.Source;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Checks files as the window does, each among the other files of its project. */
public final class ProjectCheck {
    private static final String VARIABLES_RULE = "Variables";

    /**
     * A file to check.
     *
     * @param path with the links of its folders resolved; for standard input, a name in the current folder
     */
    public record File(Path path, Source source) {}

    /**
     * Something wrong with a file.
     *
     * @param diagnostic its first location is in the file, and others may be in shared fragments
     */
    public record Problem(Source file, Diagnostic diagnostic) {
        /** The locations that lie in the file itself. */
        public List<Location> ownLocations() {
            return diagnostic.locations().stream()
                    .filter(place -> place.source().equals(file))
                    .toList();
        }
    }

    private ProjectCheck() {}

    /**
     * The problems of some files, in their order. They share their fragments with one another too.
     *
     * @param projects opens the project at a root; it is asked only where a file has to do with fragments
     */
    public static List<Problem> of(List<File> files, Function<File, Schema> schemas, Function<Path, Project> projects) {
        ParsedFiles parsed = new ParsedFiles(files, projects);
        List<Problem> problems = new ArrayList<>();
        for (File file : files) {
            ProjectSnapshot snapshot = parsed.snapshotAround(file.path());
            Schema schema = schemas.apply(file);
            ProjectSnapshot.Checked checked = snapshot.check(schema, Optional.of(file.path()), parsed.at(file.path()));
            checked.diagnostics().forEach(found -> problems.add(new Problem(file.source(), found)));
            emptiness(checked.analysis().parsed()).ifPresent(problems::add);
            problems.addAll(checkVariables(schema, checked.analysis().parsed().document(), file));
        }
        return problems;
    }

    /** What does not fit in an operation's variables. A value with a placeholder is not yet the one that will be sent. */
    public static List<Flaw> checkVariables(
            Schema schema, Document document, OperationDefinition operation, String json) {
        return VariablesCheck.of(schema, document, operation, json).stream()
                .filter(found -> Placeholder.in(found.span().in(json)).isEmpty()
                        || !json.startsWith("\"", found.span().start()))
                .toList();
    }

    /** The operations of a file have one variables file, so it is enough that it fits one of them. */
    private static List<Problem> checkVariables(Schema schema, Document document, File file) {
        Path beside = OperationDocument.variablesFile(file.path());
        if (!Files.isRegularFile(beside)) {
            return List.of();
        }
        String name =
                OperationDocument.variablesFile(Path.of(file.source().name())).toString();
        Source json = new Source(name, "");
        try {
            json = new Source(name, TextFile.read(beside).text());
            VariablesParser.parse(json.text());
        } catch (JsonException e) {
            return List.of(warning(json.locate(e.line(), e.column()), e.reason()));
        } catch (ClientException e) {
            return List.of(warning(new Location(json, 0, 0), String.valueOf(e.getMessage())));
        }
        Source variables = json;
        return document.operations().stream()
                .map(operation -> checkVariables(schema, document, operation, variables.text()))
                .min(Comparator.comparingInt(List::size))
                .orElse(List.of())
                .stream()
                .map(found -> warning(
                        new Location(
                                variables, found.span().start(), found.span().end()),
                        found.message()))
                .toList();
    }

    /** In the window an empty text is only a start, but a file that is checked should hold something. */
    private static Optional<Problem> emptiness(Parsed file) {
        int end = file.source().text().length();
        return file.document().definitions().isEmpty() && file.diagnostics().isEmpty()
                ? Optional.of(new Problem(
                        file.source(),
                        new Diagnostic(
                                Severity.ERROR,
                                Diagnostic.SYNTAX,
                                "Expected an operation or a fragment, but the file has none.",
                                List.of(new Location(file.source(), end, end)),
                                List.of())))
                : Optional.empty();
    }

    private static Problem warning(Location place, String message) {
        return new Problem(
                place.source(), new Diagnostic(Severity.WARNING, VARIABLES_RULE, message, List.of(place), List.of()));
    }
}
