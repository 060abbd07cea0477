package dev.sextant.core.validation.internal.schema;

import dev.sextant.core.ast.Node;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.ast.RootOperation;
import dev.sextant.core.ast.SchemaDefinition;
import dev.sextant.core.ast.TypeRef;
import dev.sextant.core.schema.NamedType;
import dev.sextant.core.schema.ObjectType;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.Rule;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** There is a query type, and the root types are different object types. */
final class RootTypesRule implements Rule<Schema> {
    @Override
    public void check(Schema schema, Findings findings) {
        List<SchemaDefinition> definitions = schema.definitions().stream()
                .filter(definition -> !definition.extension())
                .limit(1)
                .toList();
        Map<NamedType, List<Node>> uses = new LinkedHashMap<>();
        for (OperationKind kind : OperationKind.values()) {
            TypeRef.Named named = schema.definitions().stream()
                    .flatMap(definition -> definition.roots().stream())
                    .filter(root -> root.kind() == kind)
                    .map(RootOperation::type)
                    .findFirst()
                    .orElse(null);
            NamedType type = named != null
                    ? schema.type(named.name().value())
                    : definitions.isEmpty() ? schema.type(kind.defaultTypeName()) : null;
            if (type instanceof ObjectType) {
                uses.computeIfAbsent(type, key -> new ArrayList<>()).add(named != null ? named : type.definition());
            } else if (type != null) {
                findings.error(
                        "The " + kind.keyword() + " type must be an object type, which \"" + type + "\" is not.",
                        named != null ? named : type.definition());
            } else if (kind == OperationKind.QUERY) {
                findings.error(
                        "The schema has no query type. Define \"type Query\", or name one in a schema definition.",
                        definitions);
            }
        }
        uses.forEach((type, places) -> {
            if (places.size() > 1) {
                findings.error(
                        "Type \"" + type + "\" is the root of more than one kind of operation. Each needs its own.",
                        places);
            }
        });
    }
}
