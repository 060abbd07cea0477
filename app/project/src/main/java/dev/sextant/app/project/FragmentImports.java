package dev.sextant.app.project;

import dev.sextant.app.project.files.ProjectFolder;
import dev.sextant.client.ClientException;
import dev.sextant.core.error.Diagnostic;
import dev.sextant.core.error.Severity;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.source.Location;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The files that a document names in comments such as {@code #import "./parts.graphql"}, and those that they name in turn.
 *
 * @param problems a warning for each of the document's own imports that cannot be read
 */
record FragmentImports(List<Parsed> files, List<Diagnostic> problems) {
    private static final Pattern IMPORT =
            Pattern.compile("#\\s*+import\\s++(?:[^'\"]*\\sfrom\\s++)?(['\"])(.+)\\1;?\\s*+");

    /** The reader throws a {@link ClientException} for a file that it cannot read. */
    static FragmentImports of(Path file, Parsed document, Function<Path, Parsed> reader) {
        FragmentImports found = new FragmentImports(new ArrayList<>(), new ArrayList<>());
        Set<Path> seen = new HashSet<>(Set.of(file));
        Deque<Map.Entry<Path, Parsed>> pending = new ArrayDeque<>(List.of(Map.entry(file, document)));
        while (!pending.isEmpty()) {
            Map.Entry<Path, Parsed> next = pending.remove();
            for (Location comment : next.getValue().comments()) {
                Matcher line = IMPORT.matcher(comment.text());
                if (!line.matches()) {
                    continue;
                }
                try {
                    Path imported = ProjectFolder.listed(next.getKey().resolveSibling(line.group(2)));
                    if (seen.add(imported)) {
                        Parsed parsed = reader.apply(imported);
                        found.files.add(parsed);
                        pending.add(Map.entry(imported, parsed));
                    }
                } catch (ClientException | InvalidPathException e) {
                    // Any other name may be a bundler's alias, whose fragments the project has anyway.
                    if (next.getKey().equals(file) && line.group(2).startsWith(".")) {
                        found.problems.add(new Diagnostic(
                                Severity.WARNING,
                                "UnknownImport",
                                String.valueOf(e.getMessage()),
                                List.of(comment),
                                List.of()));
                    }
                }
            }
        }
        return found;
    }
}
