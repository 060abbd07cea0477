package dev.sextant.codegen;

import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.error.GraphQLException;
import dev.sextant.core.error.Result;
import dev.sextant.core.language.SchemaCoordinate;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.InputObjectType;
import dev.sextant.core.schema.InputValue;
import dev.sextant.core.schema.NamedType;
import dev.sextant.core.schema.OutputField;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.Type;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The part of a schema that is generated. */
final class ReachableTypes {
    private final Schema schema;
    private final Set<OutputField> roots = new HashSet<>();
    private final Set<NamedType> reached = new HashSet<>();

    ReachableTypes(Schema schema, Set<String> coordinates) {
        this.schema = schema;
        coordinates.forEach(coordinate -> roots.add(rootField(coordinate)));
        Deque<NamedType> unread = new ArrayDeque<>(
                roots.isEmpty()
                        ? schema.types()
                        : roots.stream().<NamedType>map(OutputField::owner).toList());
        while (!unread.isEmpty()) {
            NamedType type = unread.pop();
            if (!type.isBuiltIn() && reached.add(type)) {
                neighbours(type).forEach(unread::add);
            }
        }
    }

    /** In the order of their names, so that the order of a schema's files changes nothing. */
    List<NamedType> types() {
        return reached.stream().sorted(Comparator.comparing(NamedType::name)).toList();
    }

    boolean has(NamedType type) {
        return reached.contains(type);
    }

    List<OutputField> fields(CompositeType type) {
        return roots.isEmpty() || !isRoot(type)
                ? type.fields()
                : type.fields().stream().filter(roots::contains).toList();
    }

    private Stream<NamedType> neighbours(NamedType type) {
        if (type instanceof InputObjectType input) {
            return input.fields().stream().map(field -> field.type().named());
        }
        if (!(type instanceof CompositeType composite)) {
            return Stream.empty();
        }
        return Stream.concat(
                composite.possibleTypes().stream(),
                fields(composite).stream()
                        .flatMap(field -> Stream.concat(
                                Stream.of(field.type()),
                                field.arguments().stream().map(InputValue::type)))
                        .map(Type::named));
    }

    private OutputField rootField(String coordinate) {
        Result<SchemaCoordinate> parsed = SchemaCoordinate.parse(coordinate);
        if (parsed.isSuccess() && schema.find(parsed.orThrow()) instanceof OutputField field && isRoot(field.owner())) {
            return field;
        }
        throw new GraphQLException("The schema has no root field \"" + coordinate + "\". Name one as in Query.viewer.");
    }

    private boolean isRoot(CompositeType type) {
        return Stream.of(OperationKind.values()).map(schema::rootType).anyMatch(type::equals);
    }
}
