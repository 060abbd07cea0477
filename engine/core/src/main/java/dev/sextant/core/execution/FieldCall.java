package dev.sextant.core.execution;

import dev.sextant.core.ast.Field;
import dev.sextant.core.metadata.Metadata;
import dev.sextant.core.schema.FieldContext;
import dev.sextant.core.schema.ObjectType;
import dev.sextant.core.schema.OutputField;
import dev.sextant.core.schema.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One field of one object. It is the resolver's context and the field's place at once, to save an allocation for each value. */
final class FieldCall implements FieldContext, Place {
    private final Operation operation;
    private final FieldPlan plan;
    private final @Nullable Place above;
    private final int depth;

    FieldCall(Operation operation, FieldPlan plan, @Nullable Place above) {
        this.operation = operation;
        this.plan = plan;
        this.above = above;
        this.depth = above == null ? 1 : above.call().depth + 1;
    }

    FieldPlan plan() {
        return plan;
    }

    /** How many fields lead here, this one included. */
    int depth() {
        return depth;
    }

    @Override
    public @Nullable Place above() {
        return above;
    }

    @Override
    public Object key() {
        return plan.responseName();
    }

    @Override
    public FieldCall call() {
        return this;
    }

    @Override
    public Schema schema() {
        return operation.schema();
    }

    @Override
    public OutputField field() {
        return plan.definition();
    }

    @Override
    public ObjectType parentType() {
        return (ObjectType) plan.definition().owner();
    }

    @Override
    public List<Field> selections() {
        return plan.selections();
    }

    @Override
    public List<Object> path() {
        return toPath();
    }

    @Override
    public Map<String, @Nullable Object> arguments() {
        return plan.requireArguments();
    }

    @Override
    public Metadata context() {
        return operation.context();
    }
}
