package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.ast.Field;
import dev.sextant.core.error.internal.Wording;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.ObjectType;
import dev.sextant.core.schema.OutputField;
import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.Rule;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Every selected field exists on the type that it is selected on. */
final class FieldsOnCorrectTypeRule implements Rule<OperationIndex> {
    @Override
    public void check(OperationIndex index, Findings findings) {
        for (FieldUse use : index.fields) {
            if (use.parent != null && use.definition == null && !use.clientOnly && !findings.isFull()) {
                report(use.node, use.parent, findings);
            }
        }
    }

    private static void report(Field field, CompositeType parent, Findings findings) {
        String name = field.name().value();
        String message = "Type \"" + parent + "\" has no field \"" + name + "\".";
        List<String> fragments = narrowerTypesWith(name, parent).stream()
                .map(type -> "... on " + type)
                .toList();
        if (fragments.isEmpty()) {
            findings.unknown(
                    message,
                    name,
                    Stream.concat(parent.fields().stream().map(OutputField::name), Stream.of("__typename")),
                    field);
        } else {
            findings.error(message + " Select it inside " + Wording.anyOf(fragments) + ".", field);
        }
    }

    /** The interfaces come first, as one of them may cover many object types. */
    private static Set<CompositeType> narrowerTypesWith(String field, CompositeType parent) {
        List<ObjectType> objects = parent.possibleTypes().stream()
                .filter(type -> type.field(field) != null)
                .toList();
        Set<CompositeType> found = new LinkedHashSet<>();
        objects.stream()
                .flatMap(type -> type.interfaces().stream())
                .filter(type -> type.field(field) != null)
                .forEach(found::add);
        found.addAll(objects);
        return found;
    }
}
