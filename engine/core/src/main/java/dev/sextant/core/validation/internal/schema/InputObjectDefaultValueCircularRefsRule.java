package dev.sextant.core.validation.internal.schema;

import dev.sextant.core.ast.ListValue;
import dev.sextant.core.ast.ObjectField;
import dev.sextant.core.ast.ObjectValue;
import dev.sextant.core.ast.Value;
import dev.sextant.core.error.internal.Wording;
import dev.sextant.core.schema.InputObjectType;
import dev.sextant.core.schema.InputValue;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.Type;
import dev.sextant.core.validation.internal.Cycles;
import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.Rule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Filling in the defaults of input fields comes to an end. */
final class InputObjectDefaultValueCircularRefsRule implements Rule<Schema> {
    @Override
    public void check(Schema schema, Findings findings) {
        List<InputValue> fields = Elements.types(schema, InputObjectType.class).stream()
                .flatMap(type -> type.fields().stream())
                .filter(field -> field.defaultValue() != null)
                .toList();
        Cycles.find(fields, InputObjectDefaultValueCircularRefsRule::defaultsUsedBy, field -> field, used -> {
            List<InputValue> cycle = new ArrayList<>(used);
            Collections.rotate(cycle, 1);
            String route =
                    cycle.size() == 1 ? "" : " through those of " + Wording.allOf(cycle.subList(1, cycle.size()));
            findings.error(
                    "The default of \"" + cycle.get(0) + "\" needs itself" + route + ".",
                    cycle.stream().map(InputValue::defaultValue).toList());
        });
    }

    private static List<InputValue> defaultsUsedBy(InputValue field) {
        List<InputValue> used = new ArrayList<>();
        collect(field.defaultValue(), field.type(), used);
        return used;
    }

    private static void collect(@Nullable Value value, Type type, List<InputValue> used) {
        if (value instanceof ListValue list) {
            list.items().forEach(item -> collect(item, type, used));
        } else if (value instanceof ObjectValue object && type.named() instanceof InputObjectType input) {
            for (InputValue field : input.fields()) {
                ObjectField given = object.field(field.name());
                if (given != null) {
                    collect(given.value(), field.type(), used);
                } else if (field.defaultValue() != null) {
                    used.add(field);
                }
            }
        }
    }
}
