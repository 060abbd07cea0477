package dev.sextant.app.project;

import dev.sextant.assist.shared.SharedFragments;
import dev.sextant.core.error.Diagnostic;
import dev.sextant.core.error.Result;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.source.Source;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Checks all files of a project again and again, and validates only those that a change may concern. Any thread may use it. */
public final class DiagnosticsCache {
    private final Map<Path, Inputs> clean = new ConcurrentHashMap<>();

    /** All that the check of a file follows from. Schemas and sources are compared by identity. */
    private record Inputs(@Nullable Schema schema, Source source, Result<String> fragments, int twins) {}

    /** Only a file without problems is passed over, since a message may suggest any name of the project. */
    public List<Diagnostic> check(ProjectSnapshot snapshot, @Nullable Schema schema, Path file, Parsed text) {
        SharedFragments shared = snapshot.fragmentsFor(Optional.of(file), text);
        Inputs now = new Inputs(
                schema,
                text.source(),
                shared.supplement(text),
                shared.twins(text).size());
        if (now.equals(clean.get(file)) && !text.source().text().contains("import")) {
            return List.of();
        }
        List<Diagnostic> found = snapshot.check(schema, Optional.of(file), text).diagnostics();
        clean.compute(file, (path, before) -> found.isEmpty() ? now : null);
        return found;
    }
}
