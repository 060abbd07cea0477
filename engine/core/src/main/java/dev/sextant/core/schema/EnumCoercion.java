package dev.sextant.core.schema;

import dev.sextant.core.ast.EnumValue;
import dev.sextant.core.ast.StringValue;
import dev.sextant.core.ast.Value;
import dev.sextant.core.error.GraphQLException;
import dev.sextant.core.error.Suggestions;
import dev.sextant.core.error.internal.Wording;
import java.util.List;
import java.util.Map;

/** Coerces the values of an enum type: to the given constants on the way in, where there are any, and to names on the way out. */
record EnumCoercion(EnumType type, Map<String, Object> constants) implements ScalarCoercion<Object> {
    @Override
    public Object parseLiteral(Value literal) {
        if (literal instanceof StringValue text && type.value(text.value()) != null) {
            throw new GraphQLException("Write " + text.value() + " without quotes.");
        }
        return parseValue(literal instanceof EnumValue value ? value.name() : literal);
    }

    @Override
    public Object parseValue(Object value) {
        String name = member(value).name();
        return constants.getOrDefault(name, name);
    }

    @Override
    public Object serialize(Object value) {
        return member(value instanceof Enum<?> constant ? constant.name() : value)
                .name();
    }

    private EnumMember member(Object value) {
        EnumMember member = value instanceof String name ? type.value(name) : null;
        if (member != null) {
            return member;
        }
        List<String> names = type.values().stream().map(EnumMember::name).toList();
        List<String> close = value instanceof String name ? Suggestions.closest(name, names) : List.of();
        throw new GraphQLException(
                close.isEmpty()
                        ? "It must be " + Wording.anyOf(names) + "."
                        : Wording.didYouMean(close).strip());
    }
}
