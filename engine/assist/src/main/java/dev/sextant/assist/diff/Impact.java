package dev.sextant.assist.diff;

import dev.sextant.assist.shared.SharedFragments;
import dev.sextant.core.ast.Definition;
import dev.sextant.core.ast.Document;
import dev.sextant.core.error.Diagnostic;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.source.Location;
import dev.sextant.core.source.Source;
import dev.sextant.core.validation.Validator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a change does to a file of operations.
 *
 * @param file the file
 * @param place where it needs what has changed, which may be in a fragment from another file
 * @param breaks true if it no longer validates. Otherwise its results or its variables may not be what they were
 */
public record Impact(Source file, Location place, boolean breaks) {
    /** For each change that has any, its impacts, one for a file at most. Errors that a file had before do not count. */
    public static Map<Change, List<Impact>> of(List<Change> changes, Schema before, Schema after, List<Parsed> files) {
        SharedFragments shared = SharedFragments.of(files);
        return of(changes, before, after, files, file -> shared);
    }

    /** The same, for files that do not all see the same fragments, or that see those of further files. */
    public static Map<Change, List<Impact>> of(
            List<Change> changes,
            Schema before,
            Schema after,
            List<Parsed> files,
            Function<Parsed, SharedFragments> fragments) {
        ChangesByTopic byTopic = new ChangesByTopic(changes, after);
        Map<Change, List<Impact>> impacts = new HashMap<>();
        for (Parsed file : files) {
            Document document = whole(file.document(), fragments.apply(file));
            Set<List<Object>> known =
                    errors(before, document).map(Impact::identity).collect(Collectors.toSet());
            List<Diagnostic> fresh = errors(after, document)
                    .filter(error -> !known.contains(identity(error)))
                    .toList();
            Uses uses = new Uses(before, after, document, byTopic);
            for (Change change : byTopic.about(uses.topics())) {
                on(file.source(), change, uses.of(change), fresh)
                        .ifPresent(impact -> impacts.computeIfAbsent(change, any -> new ArrayList<>())
                                .add(impact));
            }
        }
        return impacts;
    }

    private static Optional<Impact> on(Source file, Change change, List<Uses.Use> uses, List<Diagnostic> errors) {
        return uses.stream()
                .filter(use -> errors.stream().anyMatch(use.explains()))
                .findFirst()
                .map(use -> new Impact(file, use.place(), true))
                .or(() -> uses.stream()
                        .filter(use -> change.risk() == Change.Risk.BREAKING)
                        .findFirst()
                        .map(use -> new Impact(file, use.place(), false)));
    }

    private static Document whole(Document own, SharedFragments shared) {
        return Document.of(Stream.<Definition>concat(
                        own.definitions().stream(),
                        shared.neededBy(own, own).stream().map(SharedFragments.Shared::definition))
                .toList());
    }

    private static Stream<Diagnostic> errors(Schema schema, Document document) {
        return Validator.validateWithoutSuggestions(schema, document).stream().filter(Diagnostic::isError);
    }

    /** Without the message, whose wording depends on the schema. */
    private static List<Object> identity(Diagnostic error) {
        return List.of(error.rule(), error.locations());
    }
}
