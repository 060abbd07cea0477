package dev.sextant.assist.builder;

import dev.sextant.assist.internal.Literals;
import dev.sextant.core.ast.EnumValue;
import dev.sextant.core.ast.MissingValue;
import dev.sextant.core.ast.NullValue;
import dev.sextant.core.ast.StringValue;
import dev.sextant.core.ast.Value;
import dev.sextant.core.ast.Variable;
import dev.sextant.core.error.Result;
import dev.sextant.core.language.Parser;
import dev.sextant.core.print.Printer;
import dev.sextant.core.schema.NonNullType;
import dev.sextant.core.schema.ScalarType;
import dev.sextant.core.schema.Type;
import dev.sextant.core.source.Source;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Values as GraphQL text: the way to and from an editor. */
final class Values {
    private static final Pattern VARIABLE = Pattern.compile("\\$[_A-Za-z]\\w*");

    private Values() {}

    static ValueEditor editor(Value value, Type type) {
        if (value instanceof Variable variable) {
            return new ValueEditor("$" + variable.name().value(), true, List.of());
        }
        if (value instanceof StringValue string) {
            String quoted = Literals.quote(string.value());
            boolean plain = takesText(type)
                    && string.value().chars().noneMatch(Character::isISOControl)
                    && read(string.value(), type).orElse("").equals(quoted);
            return new ValueEditor(plain ? string.value() : quoted, false, Literals.choices(type));
        }
        String text = value instanceof MissingValue ? "" : Printer.inline(value);
        return new ValueEditor(text, false, Literals.choices(type));
    }

    /** The GraphQL text for what a user typed. Text is quoted and escaped, so it can never become syntax. */
    static Result<String> read(String input, Type type) {
        if (VARIABLE.matcher(input.strip()).matches()) {
            return Result.success(input.strip());
        }
        Result<Value> parsed = Parser.parseValue(Source.of(input));
        if (takesText(type)
                && !(parsed instanceof Result.Success<Value> value && isMeantAsWritten(value.value(), input, type))) {
            return Result.success(Literals.quote(input));
        }
        return parsed.map(value -> input.substring(value.start(), value.end()));
    }

    /** A quoted string and null are; so are numbers and objects for a custom scalar, which may want either. */
    private static boolean isMeantAsWritten(Value value, String input, Type type) {
        boolean custom = !Set.of("String", "ID").contains(type.named().name());
        return value.end() - value.start() == input.length()
                && (value instanceof StringValue
                        || (value instanceof NullValue && !(type instanceof NonNullType))
                        || (custom
                                && !(value instanceof EnumValue
                                        || value instanceof Variable
                                        || value instanceof NullValue)));
    }

    private static boolean takesText(Type type) {
        return type.nullable() instanceof ScalarType scalar
                && !Set.of("Int", "Float", "Boolean").contains(scalar.name());
    }
}
