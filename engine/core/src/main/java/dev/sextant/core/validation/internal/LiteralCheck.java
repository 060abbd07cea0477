package dev.sextant.core.validation.internal;

import dev.sextant.core.ast.EnumValue;
import dev.sextant.core.ast.ListValue;
import dev.sextant.core.ast.MissingValue;
import dev.sextant.core.ast.NullValue;
import dev.sextant.core.ast.ObjectField;
import dev.sextant.core.ast.ObjectValue;
import dev.sextant.core.ast.Value;
import dev.sextant.core.ast.Variable;
import dev.sextant.core.error.GraphQLError;
import dev.sextant.core.error.internal.Wording;
import dev.sextant.core.print.Printer;
import dev.sextant.core.schema.EnumMember;
import dev.sextant.core.schema.EnumType;
import dev.sextant.core.schema.ExceptionHandler;
import dev.sextant.core.schema.InputObjectType;
import dev.sextant.core.schema.InputValue;
import dev.sextant.core.schema.ListType;
import dev.sextant.core.schema.NonNullType;
import dev.sextant.core.schema.ScalarType;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.function.Supplier;

/** Checks that a literal can be coerced to a type. Variables in it are assumed to fit; another rule sees to them. */
public final class LiteralCheck {
    private final Schema schema;
    private final Findings findings;
    private final Supplier<String> lead;

    /** Not recursion: compiled with their messages inlined, these methods have frames too large for the deepest values. */
    private final Queue<Part> pending = new ArrayDeque<>();

    private record Part(Value value, Type type) {}

    /** A check whose messages all start with the lead. */
    public LiteralCheck(Schema schema, Findings findings, Supplier<String> lead) {
        this.schema = schema;
        this.findings = findings;
        this.lead = lead;
    }

    public void check(Value value, Type type) {
        step(value, type);
        while (!pending.isEmpty()) {
            Part next = pending.remove();
            step(next.value(), next.type());
        }
    }

    private void step(Value value, Type type) {
        if (value instanceof Variable || value instanceof MissingValue || !type.isInput()) {
            return;
        }
        if (value instanceof NullValue) {
            if (type instanceof NonNullType) {
                findings.error(mismatch(value, type), value);
            }
        } else if (type.nullable() instanceof ListType list) {
            for (Value item : value instanceof ListValue items ? items.items() : List.of(value)) {
                pending.add(new Part(item, list.item()));
            }
        } else if (!(type.named() instanceof InputObjectType input)) {
            leaf(value, type);
        } else if (value instanceof ObjectValue object) {
            object(object, input);
        } else {
            findings.error(mismatch(value, type) + " It must be an input object, between braces.", value);
        }
    }

    private void leaf(Value value, Type type) {
        if (value.origin().isDamaged() || findings.isFull() || hasVariable(value, type)) {
            return;
        }
        if (value instanceof EnumValue name
                && type.named() instanceof EnumType enumType
                && enumType.value(name.name()) == null) {
            String message = lead.get() + "Enum \"" + enumType + "\" has no value \"" + name.name() + "\".";
            findings.unknown(message, name.name(), enumType.values().stream().map(EnumMember::name), value);
            return;
        }
        try {
            schema.wiring().coercion(type.named()).parseLiteral(value);
        } catch (RuntimeException e) {
            for (GraphQLError reason : schema.wiring().errorsFor(e, ExceptionHandler.Site.INPUT_HOOK)) {
                findings.error(mismatch(value, type) + " " + reason.message(), value);
            }
        }
    }

    /** A custom scalar's hook can only judge a literal once the variables in it have values. */
    private static boolean hasVariable(Value value, Type type) {
        if (!(type.named() instanceof ScalarType scalar) || scalar.isBuiltIn()) {
            return false;
        }
        if (value instanceof ListValue list) {
            return list.items().stream().anyMatch(item -> hasVariable(item, type));
        }
        return value instanceof Variable
                || (value instanceof ObjectValue object
                        && object.fields().stream().anyMatch(field -> hasVariable(field.value(), type)));
    }

    private void object(ObjectValue object, InputObjectType type) {
        boolean whole = !object.origin().isDamaged();
        for (InputValue field : type.fields()) {
            if (whole && field.isRequired() && object.field(field.name()) == null) {
                findings.error(
                        lead.get() + "Input field \"" + field + "\" of type \"" + field.type() + "\" is required.",
                        object);
            }
        }
        List<Value> given = new ArrayList<>();
        for (ObjectField entry : object.fields()) {
            InputValue field = type.field(entry.name().value());
            if (field != null) {
                given.add(entry.value());
                pending.add(new Part(entry.value(), field.type()));
            } else if (!entry.origin().isDamaged()) {
                String message = lead.get() + "Input type \"" + type + "\" has no field \"" + entry.name() + "\".";
                findings.unknown(
                        message, entry.name().value(), type.fields().stream().map(InputValue::name), entry);
            }
        }
        if (whole && type.isOneOf() && (given.size() != 1 || given.get(0) instanceof NullValue)) {
            findings.error(
                    lead.get() + "Input type \"" + type + "\" takes exactly one field, which may not be null.", object);
        }
    }

    private String mismatch(Value value, Type type) {
        return lead.get() + "Expected a value of type \"" + type + "\", found " + Wording.brief(Printer.inline(value))
                + ".";
    }
}
