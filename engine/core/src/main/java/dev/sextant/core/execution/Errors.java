package dev.sextant.core.execution;

import dev.sextant.core.ast.Field;
import dev.sextant.core.ast.Node;
import dev.sextant.core.error.GraphQLError;
import dev.sextant.core.source.Location;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Gives errors their places. */
final class Errors {
    private Errors() {}

    static GraphQLError at(String message, Node node) {
        return new GraphQLError(message, locations(List.of(node)), List.of(), Map.of());
    }

    /** The error as that of a field. */
    static GraphQLError located(GraphQLError error, List<Field> selections, List<Object> path) {
        return new GraphQLError(error.message(), locations(selections), path, error.extensions());
    }

    static List<Location> locations(List<? extends Node> nodes) {
        return nodes.stream()
                .map(node -> node.origin().location())
                .filter(Objects::nonNull)
                .toList();
    }
}
