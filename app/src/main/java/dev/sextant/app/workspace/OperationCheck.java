package dev.sextant.app.workspace;

import dev.sextant.assist.shared.SharedFragments;
import dev.sextant.core.error.Diagnostic;
import dev.sextant.core.error.Severity;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.language.Parser;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.source.Location;
import dev.sextant.core.source.Source;
import java.util.List;

/** Validates operation files that share their fragments. */
public final class OperationCheck {
    /**
     * Something wrong with a file.
     *
     * @param file the file
     * @param diagnostic what is wrong; its first place is in the file, and others may be in shared fragments
     */
    public record Finding(Source file, Diagnostic diagnostic) {
        /** The places that lie in the file itself. */
        public List<Location> ownPlaces() {
            return diagnostic.locations().stream()
                    .filter(place -> place.source().equals(file))
                    .toList();
        }
    }

    private OperationCheck() {}

    /** The findings of all files, in the order of the files and then of their places. */
    public static List<Finding> of(Schema schema, List<Source> files) {
        List<Parsed> parsed = files.stream().map(Parser::parse).toList();
        SharedFragments shared = SharedFragments.of(parsed);
        return parsed.stream()
                .flatMap(file -> check(schema, file, shared).stream().map(found -> new Finding(file.source(), found)))
                .toList();
    }

    private static List<Diagnostic> check(Schema schema, Parsed file, SharedFragments shared) {
        if (!file.document().definitions().isEmpty() || !file.diagnostics().isEmpty()) {
            return shared.validate(schema, file);
        }
        int end = file.source().text().length();
        return List.of(new Diagnostic(
                Severity.ERROR,
                Diagnostic.SYNTAX,
                "Expected an operation or a fragment, but the file has none.",
                List.of(new Location(file.source(), end, end)),
                List.of()));
    }
}
