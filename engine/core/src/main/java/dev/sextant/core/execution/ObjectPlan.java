package dev.sextant.core.execution;

import dev.sextant.core.schema.ObjectType;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The fields to resolve on each object of one type at one place in an operation. */
final class ObjectPlan {
    private final ObjectType type;
    private final FieldPlan[] fields;
    private final List<String> responseNames;

    ObjectPlan(ObjectType type, List<FieldPlan> fields) {
        this.type = type;
        this.fields = fields.toArray(FieldPlan[]::new);
        this.responseNames = fields.stream().map(FieldPlan::responseName).toList();
    }

    ObjectType type() {
        return type;
    }

    int size() {
        return fields.length;
    }

    FieldPlan field(int index) {
        return fields[index];
    }

    /** The object for the fields' values, which it keeps rather than copies. */
    Map<String, @Nullable Object> objectOf(@Nullable Object[] values) {
        return new ResultObject(responseNames, values);
    }
}
