package dev.sextant.client.schema;

import dev.sextant.core.execution.Introspection;
import dev.sextant.core.execution.Introspection.Feature;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * One way to ask for a schema, and the ways to try next.
 *
 * @param features the parts that not every server knows
 * @param depth how many list and non-null wrappers a type may have
 */
record IntrospectionQuery(Set<Feature> features, int depth) {
    /** The usual depth, the most that graphql-java allows, and two for whatever is deeper still. */
    private static final List<Integer> DEPTHS = List.of(Introspection.USUAL_DEPTH, 14, 30, 100);

    /** Enough for {@code [[T!]!]!}, and within the limits on depth that strict servers tend to set. */
    private static final int SHALLOW = 5;

    static final IntrospectionQuery FULL = new IntrospectionQuery(EnumSet.allOf(Feature.class), DEPTHS.get(0));

    /** The words by which an error would name each feature. */
    private static final Map<Feature, String> MENTIONS = Map.of(
            Feature.ONE_OF, "isOneOf",
            Feature.INPUT_DEPRECATION, "includeDeprecated|isDeprecated|deprecationReason",
            Feature.SPECIFIED_BY_URL, "specifiedByURL",
            Feature.REPEATABLE_DIRECTIVES, "isRepeatable",
            Feature.SCHEMA_DESCRIPTION, "description",
            Feature.SUBSCRIPTION_TYPE, "subscriptionType",
            Feature.DIRECTIVE_LOCATIONS, "locations");

    /** What the editions of 2025 and 2021 added. Older features are dropped only for an error that names them. */
    private static final List<Set<Feature>> EDITIONS = List.of(
            Set.of(Feature.ONE_OF, Feature.INPUT_DEPRECATION),
            Set.of(Feature.SPECIFIED_BY_URL, Feature.REPEATABLE_DIRECTIVES, Feature.SCHEMA_DESCRIPTION));

    /**
     * What to ask after a refusal: without the features that it names or else, as many servers mask their errors,
     * without the newest edition's.
     */
    Optional<IntrospectionQuery> lessAfter(String refusal) {
        Set<Feature> rest = EnumSet.noneOf(Feature.class);
        rest.addAll(features);
        if (rest.removeIf(feature ->
                Pattern.compile(MENTIONS.get(feature)).matcher(refusal).find())) {
            return Optional.of(new IntrospectionQuery(rest, depth));
        }
        boolean aboutDepth = refusal.matches("(?is).*(depth|deep|complex).*");
        if (depth == FULL.depth && aboutDepth) {
            return Optional.of(new IntrospectionQuery(rest, SHALLOW));
        }
        for (Set<Feature> edition : EDITIONS) {
            if (rest.removeAll(edition)) {
                return Optional.of(new IntrospectionQuery(rest, depth));
            }
        }
        return Optional.empty();
    }

    Optional<IntrospectionQuery> deeper() {
        return DEPTHS.stream()
                .filter(more -> more > depth)
                .findFirst()
                .map(more -> new IntrospectionQuery(features, more));
    }

    /** On one line, so that by GET it stays within what servers allow a URL. */
    String text() {
        return Introspection.query(features, depth).replaceAll("\\s+", " ");
    }
}
