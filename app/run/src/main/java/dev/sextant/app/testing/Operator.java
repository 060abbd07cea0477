package dev.sextant.app.testing;

import dev.sextant.app.project.placeholders.Placeholder;
import dev.sextant.app.project.yaml.ValueTree;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an expectation can ask of a value. Values compare by type, and numbers by every digit. */
enum Operator {
    EQUALS,
    NOT,
    GT,
    GTE,
    LT,
    LTE,
    CONTAINS,
    MATCHES,
    LENGTH,
    EXISTS,
    TYPE,
    ONE_OF;

    private static final List<String> TYPES =
            List.of("string", "number", "integer", "boolean", "list", "array", "object", "null");
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d{1,4})?");

    static List<String> names() {
        return Stream.of(values()).map(Operator::key).toList();
    }

    static Optional<Operator> named(String key) {
        return Stream.of(values())
                .filter(operator -> operator.key().equals(key))
                .findFirst();
    }

    /** Whether a value is as expected. A map holds operators, and anything else means "equals". */
    static boolean holds(ValueTree expected, @Nullable Object actual) {
        return expected.isMap()
                ? expected.members().entrySet().stream()
                        .allMatch(each -> named(each.getKey()).orElseThrow().test(each.getValue(), actual))
                : same(expected.value(), actual);
    }

    static boolean same(@Nullable Object first, @Nullable Object second) {
        if (first instanceof Number one && second instanceof Number other) {
            return decimal(one).compareTo(decimal(other)) == 0;
        }
        if (first instanceof List<?> one && second instanceof List<?> other) {
            return one.size() == other.size()
                    && IntStream.range(0, one.size()).allMatch(i -> same(one.get(i), other.get(i)));
        }
        if (first instanceof Map<?, ?> one && second instanceof Map<?, ?> other) {
            return one.size() == other.size() && includes(other, one);
        }
        return Objects.equals(first, second);
    }

    String key() {
        return this == ONE_OF ? "oneOf" : name().toLowerCase(Locale.ROOT);
    }

    /** Whether a map as its operand holds further operators. */
    boolean nests() {
        return this == NOT || this == LENGTH;
    }

    /** Why an operand could never work. One with a placeholder is not known yet. */
    Optional<String> refusalOf(ValueTree operand) {
        Object value = operand.value();
        if (value instanceof String text && !Placeholder.in(text).isEmpty()) {
            return Optional.empty();
        }
        String wanted = switch (this) {
            case GT, GTE, LT, LTE -> value instanceof Number || value instanceof String ? "" : "a number or a text";
            case MATCHES -> value instanceof String text && isRegex(text) ? "" : "a regular expression";
            case LENGTH -> value instanceof Number || operand.isMap() ? "" : "a number, or operators";
            case EXISTS -> value instanceof Boolean ? "" : "true or false";
            case TYPE -> TYPES.contains(String.valueOf(value)) ? "" : "one of " + String.join(", ", TYPES);
            case ONE_OF -> operand.isList() ? "" : "a list";
            default -> "";
        };
        return wanted.isEmpty() ? Optional.empty() : Optional.of("\"" + key() + "\" takes " + wanted + ".");
    }

    private boolean test(ValueTree operand, @Nullable Object actual) {
        return switch (this) {
            case EQUALS -> same(operand.value(), actual);
            case NOT -> !holds(operand, actual);
            case GT -> order(actual, operand).filter(sign -> sign > 0).isPresent();
            case GTE -> order(actual, operand).filter(sign -> sign >= 0).isPresent();
            case LT -> order(actual, operand).filter(sign -> sign < 0).isPresent();
            case LTE -> order(actual, operand).filter(sign -> sign <= 0).isPresent();
            case CONTAINS -> contains(actual, operand.value());
            case MATCHES ->
                actual instanceof String text
                        && isRegex(operand.text())
                        && Pattern.compile(operand.text()).matcher(text).find();
            case LENGTH ->
                lengthOf(actual)
                        .filter(length -> operand.isMap()
                                ? holds(operand, length)
                                : order(length, operand).equals(Optional.of(0)))
                        .isPresent();
            case EXISTS -> operand.isTrue();
            case TYPE -> isOfType(actual, String.valueOf(operand.value()));
            case ONE_OF -> operand.items().stream().anyMatch(choice -> same(choice.value(), actual));
        };
    }

    /** A bound may be the text of a number, as every cell of a CSV file is. Texts, such as dates, compare by their characters. */
    private static Optional<Integer> order(@Nullable Object actual, ValueTree bound) {
        if (actual instanceof Number number && NUMBER.matcher(bound.text()).matches()) {
            return Optional.of(decimal(number).compareTo(new BigDecimal(bound.text())));
        }
        return actual instanceof String text && bound.value() instanceof String other
                ? Optional.of(text.compareTo(other))
                : Optional.empty();
    }

    private static boolean contains(@Nullable Object whole, @Nullable Object part) {
        if (whole instanceof List<?> items) {
            return items.stream()
                    .anyMatch(item -> (part instanceof Map<?, ?> members && item instanceof Map<?, ?> object)
                            ? includes(object, members)
                            : same(item, part));
        }
        if (whole instanceof Map<?, ?> object) {
            return part instanceof Map<?, ?> members ? includes(object, members) : object.containsKey(part);
        }
        return whole instanceof String text && part instanceof String piece && text.contains(piece);
    }

    private static boolean includes(Map<?, ?> object, Map<?, ?> members) {
        return members.entrySet().stream()
                .allMatch(member ->
                        object.containsKey(member.getKey()) && same(member.getValue(), object.get(member.getKey())));
    }

    private static Optional<Integer> lengthOf(@Nullable Object value) {
        return Optional.ofNullable(
                value instanceof String text
                        ? (Integer) text.codePointCount(0, text.length())
                        : value instanceof List<?> items
                                ? (Integer) items.size()
                                : value instanceof Map<?, ?> object ? (Integer) object.size() : null);
    }

    private static boolean isOfType(@Nullable Object value, String type) {
        return switch (type) {
            case "string" -> value instanceof String;
            case "number" -> value instanceof Number;
            case "integer" ->
                value instanceof Number number
                        && decimal(number).stripTrailingZeros().scale() <= 0;
            case "boolean" -> value instanceof Boolean;
            case "list", "array" -> value instanceof List;
            case "object" -> value instanceof Map;
            default -> type.equals("null") && value == null;
        };
    }

    private static boolean isRegex(String text) {
        try {
            Pattern.compile(text);
            return true;
        } catch (PatternSyntaxException e) {
            return false;
        }
    }

    private static BigDecimal decimal(Number number) {
        return new BigDecimal(number.toString());
    }
}
