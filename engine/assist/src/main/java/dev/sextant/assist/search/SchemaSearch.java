package dev.sextant.assist.search;

import dev.sextant.assist.internal.Elements;
import dev.sextant.assist.rank.Match;
import dev.sextant.assist.rank.Ranked;
import dev.sextant.assist.rank.Ranking;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.schema.Member;
import dev.sextant.core.schema.NamedType;
import dev.sextant.core.schema.OutputField;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.SchemaElement;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Searches the names of types, fields, arguments, enum values and directives. */
public final class SchemaSearch {
    private static final Pattern QUALIFIED = Pattern.compile("([^.\\s]+)[.\\s]+(.*)");

    private SchemaSearch() {}

    private record Hit(SchemaElement element, Match worse, Match better, boolean sameCase) {}

    /**
     * The elements that fit a query, the best first. A query is a name, or {@code Type.member}, of which either part
     * may be cut short or misspelt; {@code @name} finds only directives. A space stands for the dot, or for nothing.
     */
    public static List<Ranked<SchemaElement>> find(Schema schema, String query) {
        String wanted = query.strip();
        Matcher parts = QUALIFIED.matcher(wanted);
        Stream<Hit> hits;
        if (parts.matches()) {
            hits = Elements.types(schema).flatMap(type -> inType(type, parts.group(1), parts.group(2)));
            if (!wanted.contains(".")) {
                hits = Stream.concat(named(Elements.all(schema), wanted.replaceAll("\\s", "")), hits);
            }
        } else if (wanted.startsWith("@")) {
            hits = named(schema.directives().stream(), wanted.substring(1));
        } else {
            hits = wanted.isEmpty() ? Stream.empty() : named(Elements.all(schema), wanted);
        }
        Set<SchemaElement> seen = new HashSet<>();
        return hits.sorted(Comparator.comparing(Hit::worse)
                        .thenComparing(Hit::better)
                        .thenComparing(hit -> Elements.isDeprecated(hit.element()))
                        .thenComparing(hit -> !hit.sameCase())
                        .thenComparingInt(hit -> remoteness(schema, hit.element())))
                .filter(hit -> seen.add(hit.element()))
                .map(hit -> new Ranked<>(hit.element(), hit.worse()))
                .toList();
    }

    private static Stream<Hit> named(Stream<? extends SchemaElement> elements, String name) {
        // Most names occur many times over.
        Map<String, Optional<Match>> matches = new HashMap<>();
        return elements.flatMap(element ->
                matches.computeIfAbsent(element.name(), each -> Ranking.match(name, each)).stream()
                        .map(match ->
                                new Hit(element, match, match, element.name().startsWith(name))));
    }

    private static Stream<Hit> inType(NamedType type, String typeName, String memberName) {
        return Ranking.match(typeName, type.name()).stream()
                .flatMap(owner -> named(Elements.membersOf(type).stream(), memberName)
                        .map(hit -> hit.worse().compareTo(owner) > 0
                                ? new Hit(hit.element(), hit.worse(), owner, hit.sameCase())
                                : new Hit(hit.element(), owner, hit.worse(), hit.sameCase())));
    }

    /** Among equal names: types, then the fields of a root, other fields, what is given as input, and arguments. */
    private static int remoteness(Schema schema, SchemaElement element) {
        if (element instanceof OutputField field) {
            return Stream.of(OperationKind.values())
                            .anyMatch(kind -> field.owner().equals(schema.rootType(kind)))
                    ? 1
                    : 2;
        }
        if (element instanceof Member) {
            return element.coordinate().argument() == null ? 3 : 4;
        }
        return 0;
    }
}
