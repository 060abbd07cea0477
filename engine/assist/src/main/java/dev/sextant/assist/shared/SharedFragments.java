package dev.sextant.assist.shared;

import dev.sextant.assist.internal.DirectedGraph;
import dev.sextant.assist.internal.Nodes;
import dev.sextant.core.ast.Document;
import dev.sextant.core.ast.FragmentDefinition;
import dev.sextant.core.ast.FragmentSpread;
import dev.sextant.core.ast.Name;
import dev.sextant.core.ast.Node;
import dev.sextant.core.ast.Variable;
import dev.sextant.core.error.Diagnostic;
import dev.sextant.core.error.GraphQLError;
import dev.sextant.core.error.Result;
import dev.sextant.core.error.Severity;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.source.Location;
import dev.sextant.core.source.Source;
import dev.sextant.core.validation.Validator;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The fragments of several files, each visible in all of them. Files are told apart by the names of their sources. A
 * document's own fragment hides a shared one, and that of a file with only fragments hides one beside an operation.
 * Immutable.
 */
public final class SharedFragments {
    /** For a document that stands alone. */
    public static final SharedFragments NONE = of(List.of());

    private static final String RULE = "UniqueFragmentNames";

    private final Map<String, List<Shared>> byName;
    private final Map<String, List<Shared>> preferred;
    private final @Nullable String viewer;

    /**
     * A fragment, and where it is.
     *
     * @param definition the fragment
     * @param file the text that holds it
     * @param inLibrary whether that text has no operations
     */
    public record Shared(FragmentDefinition definition, Source file, boolean inLibrary) {
        /** The definition as it is written. */
        public String text() {
            return file.text().substring(definition.start(), definition.end());
        }
    }

    private SharedFragments(
            Map<String, List<Shared>> byName, Map<String, List<Shared>> preferred, @Nullable String viewer) {
        this.preferred = preferred;
        this.byName = byName;
        this.viewer = viewer;
    }

    /** The fragments of the given files, which may have errors. */
    public static SharedFragments of(Collection<Parsed> files) {
        Map<String, List<Shared>> byName = new LinkedHashMap<>();
        for (Parsed file : files) {
            boolean library = file.document().operations().isEmpty();
            for (FragmentDefinition fragment : file.document().fragments()) {
                if (!fragment.name().isMissing()) {
                    byName.computeIfAbsent(fragment.name().value(), name -> new ArrayList<>())
                            .add(new Shared(fragment, file.source(), library));
                }
            }
        }
        byName.values().forEach(rivals -> rivals.sort(Comparator.comparing(each -> !each.inLibrary())));
        return new SharedFragments(byName, Map.of(), null);
    }

    /** The same without the fragments of one file: what that file sees while it is being edited. */
    public SharedFragments seenFrom(String sourceName) {
        return new SharedFragments(byName, preferred, sourceName);
    }

    /** The same, but the fragments of some files, such as those that a document imports, hide all others of their names. */
    public SharedFragments preferring(Collection<Parsed> files) {
        return new SharedFragments(byName, of(files).byName, viewer);
    }

    /** The fragment that a name stands for. */
    public Optional<Shared> find(String name) {
        return named(name).findFirst();
    }

    /** A document's own fragments, then the shared ones that these do not hide. */
    public List<FragmentDefinition> visibleIn(Document document) {
        List<FragmentDefinition> visible = new ArrayList<>(document.fragments());
        Set<String> own = new HashSet<>(namesIn(document));
        for (String name : Stream.concat(byName.keySet().stream(), preferred.keySet().stream())
                .toList()) {
            if (own.add(name)) {
                find(name).ifPresent(found -> visible.add(found.definition()));
            }
        }
        return visible;
    }

    /** The shared fragments that a part of a document spreads, itself or through other fragments. */
    public List<Shared> neededBy(Document document, Node part) {
        if (isEmpty()) {
            return List.of();
        }
        Set<String> names = spreadFrom(document, part);
        names.removeAll(namesIn(document));
        return names.stream().flatMap(name -> find(name).stream()).toList();
    }

    /** A fragment's name, and those of the fragments that spread it, directly or through others. */
    public Set<String> leadingTo(Document document, String fragment) {
        DirectedGraph<String> spreaders = new DirectedGraph<>();
        for (FragmentDefinition each : visibleIn(document)) {
            Nodes.under(each, FragmentSpread.class)
                    .forEach(spread ->
                            spreaders.add(spread.name().value(), each.name().value()));
        }
        return spreaders.reachedFrom(List.of(fragment));
    }

    /** The names of the variables in the shared fragments that a part of a document needs. */
    public Set<String> variablesNeededBy(Document document, Node part) {
        return neededBy(document, part).stream()
                .flatMap(shared -> Nodes.under(shared.definition(), Variable.class).stream())
                .map(variable -> variable.name().value())
                .collect(Collectors.toSet());
    }

    /**
     * What to append to a text for it to stand alone; empty if it does. Appended, it leaves the text's lines and
     * columns as they are. Fails if it needs a name that two files define differently.
     */
    public Result<String> supplement(Parsed parsed) {
        StringBuilder text = new StringBuilder();
        for (Shared needed : neededBy(parsed.document(), parsed.document())) {
            Optional<String> doubt = doubtAbout(needed);
            if (doubt.isPresent()) {
                return Result.failure(GraphQLError.of(doubt.get()));
            }
            text.append("\n\n").append(needed.text());
        }
        return Result.success(text.toString());
    }

    /** A file's syntax errors and what validation finds, with an error where it needs a name that is in doubt. */
    public List<Diagnostic> validate(Schema schema, Parsed file) {
        List<Shared> needed = neededBy(file.document(), file.document());
        List<Diagnostic> found = new ArrayList<>(Validator.validate(
                schema, file, needed.stream().map(Shared::definition).toList()));
        if (!isEmpty() && found.stream().anyMatch(each -> each.rule().equals("KnownFragmentNames"))) {
            // Only a misspelt name needs all the others, to find the one that was meant.
            found = new ArrayList<>(Validator.validate(schema, file, visibleIn(file.document())));
        }
        if (needed.stream().anyMatch(each -> doubtAbout(each).isPresent())) {
            for (FragmentSpread spread : Nodes.under(file.document(), FragmentSpread.class)) {
                neededBy(file.document(), spread).stream()
                        .flatMap(each -> doubtAbout(each).stream())
                        .findFirst()
                        .map(doubt -> at(file, spread.name(), Severity.ERROR, doubt))
                        .ifPresent(found::add);
            }
        }
        return found;
    }

    /** A warning for each of a file's fragments whose name another file defines too. */
    public List<Diagnostic> twins(Parsed file) {
        List<Diagnostic> found = new ArrayList<>();
        for (FragmentDefinition own : file.document().fragments()) {
            named(own.name().value())
                    .filter(other -> !other.file().name().equals(file.source().name()))
                    .findFirst()
                    .ifPresent(other -> found.add(at(
                            file,
                            own.name(),
                            Severity.WARNING,
                            "Fragment \"" + own.name() + "\" is also defined in " + other.file()
                                    + ". Rename one of them.")));
        }
        return found;
    }

    private Set<String> spreadFrom(Document document, Node part) {
        Map<String, FragmentDefinition> own = Nodes.fragmentsByName(document);
        Set<String> names = new LinkedHashSet<>();
        Deque<Node> pending = new ArrayDeque<>(List.of(part));
        while (!pending.isEmpty()) {
            for (FragmentSpread spread : Nodes.under(pending.remove(), FragmentSpread.class)) {
                String name = spread.name().value();
                if (names.add(name)) {
                    Optional.ofNullable(own.get(name))
                            .or(() -> find(name).map(Shared::definition))
                            .ifPresent(pending::add);
                }
            }
        }
        return names;
    }

    private Optional<String> doubtAbout(Shared chosen) {
        Name name = chosen.definition().name();
        return named(name.value())
                .filter(other -> other.inLibrary() == chosen.inLibrary()
                        && !other.file().equals(chosen.file())
                        && !other.definition().equals(chosen.definition()))
                .findFirst()
                .map(other -> "Fragment \"%s\" is defined in both %s and %s. Rename one of them."
                        .formatted(name, chosen.file(), other.file()));
    }

    private boolean isEmpty() {
        return byName.isEmpty() && preferred.isEmpty();
    }

    private Stream<Shared> named(String name) {
        return preferred.getOrDefault(name, byName.getOrDefault(name, List.of())).stream()
                .filter(each -> !each.file().name().equals(viewer));
    }

    private static Set<String> namesIn(Document document) {
        return document.fragments().stream().map(each -> each.name().value()).collect(Collectors.toSet());
    }

    private static Diagnostic at(Parsed file, Name name, Severity severity, String message) {
        return new Diagnostic(
                severity, RULE, message, List.of(new Location(file.source(), name.start(), name.end())), List.of());
    }
}
