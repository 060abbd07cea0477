package dev.sextant.client.jsonpath;

import dev.sextant.client.json.Json;
import dev.sextant.client.json.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** The grammar of RFC 9535, with white space allowed anywhere between tokens. */
final class PathParser {
    private static final int MAX_STEPS = 200;
    private static final Pattern COMPARISON = Pattern.compile("[=!]=|[<>]=?");
    private static final Pattern LITERAL = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?|true|false|null");

    private final PathText in;
    private int steps;

    PathParser(String text) {
        in = new PathText(text);
    }

    Query whole() {
        if (!in.isAt("$")) {
            throw in.expected("\"$\"");
        }
        Query query = query();
        if (!in.isAtEnd()) {
            throw in.expected("\".\" or \"[\"");
        }
        return query;
    }

    /** {@code ("$" | "@") *segment} */
    private Query query() {
        boolean relative = in.take("@");
        if (!relative) {
            in.expect("$");
        }
        List<Query.Segment> segments = new ArrayList<>();
        while (in.isAt(".") || in.isAt("[")) {
            count();
            boolean descends = in.take("..");
            boolean dotted = descends ? !in.isAt("[") : in.take(".");
            segments.add(new Query.Segment(
                    descends, dotted ? List.of(in.take("*") ? Selector.ALL : Selector.name(in.name())) : brackets()));
        }
        return new Query(relative, segments);
    }

    /** {@code "[" selector *("," selector) "]"} */
    private List<Selector> brackets() {
        in.expect("[");
        List<Selector> selectors = new ArrayList<>();
        do {
            selectors.add(selector());
        } while (in.take(","));
        in.expect("]");
        return selectors;
    }

    /** {@code "*" | "?" or | string | index | [start] ":" [end] [":" [step]]} */
    private Selector selector() {
        if (in.take("*")) {
            return Selector.ALL;
        }
        if (in.take("?")) {
            return Selector.where(or());
        }
        Optional<String> name = in.string();
        if (name.isPresent()) {
            return Selector.name(name.get());
        }
        OptionalLong start = in.integer();
        if (!in.take(":")) {
            return Selector.index(start.orElseThrow(() -> in.expected("an index, a quoted name, \"*\" or \"?\"")));
        }
        OptionalLong end = in.integer();
        return Selector.slice(start, end, in.take(":") ? in.integer().orElse(1) : 1);
    }

    private BiPredicate<JsonValue, JsonValue> or() {
        BiPredicate<JsonValue, JsonValue> first = and();
        return in.take("||") ? first.or(or()) : first;
    }

    private BiPredicate<JsonValue, JsonValue> and() {
        BiPredicate<JsonValue, JsonValue> first = basic();
        return in.take("&&") ? first.and(and()) : first;
    }

    /** {@code "!" basic | "(" or ")" | match | search | query | operand comparison operand} */
    private BiPredicate<JsonValue, JsonValue> basic() {
        count();
        if (in.take("!")) {
            return basic().negate();
        }
        if (in.take("(")) {
            return closed(or());
        }
        boolean whole = in.take("match(");
        if (whole || in.take("search(")) {
            return closed(regex(whole));
        }
        Query query = in.isAt("@") || in.isAt("$") ? query() : null;
        Operand left = query == null ? operand() : Operand.valueOf(query);
        Optional<String> operator = in.take(COMPARISON);
        if (operator.isPresent()) {
            Operand right = operand();
            return (value, root) ->
                    Operand.compare(left.evaluate(value, root), operator.get(), right.evaluate(value, root));
        }
        if (query == null) {
            throw in.expected("a comparison such as \"==\"");
        }
        return (value, root) -> !query.take(value, root, 1).isEmpty();
    }

    private BiPredicate<JsonValue, JsonValue> regex(boolean whole) {
        Operand subject = operand();
        in.expect(",");
        Pattern pattern;
        try {
            pattern = Pattern.compile(in.string().orElseThrow(() -> in.expected("a regular expression in quotes")));
        } catch (PatternSyntaxException e) {
            throw in.expected("a valid regular expression (" + e.getDescription() + ") before the bracket");
        }
        Predicate<String> test = whole ? pattern.asMatchPredicate() : pattern.asPredicate();
        return (value, root) -> {
            JsonValue text = subject.evaluate(value, root);
            return text != null && text.kind() == JsonValue.Kind.STRING && test.test(text.text());
        };
    }

    /** {@code query | literal | length | count | value} */
    private Operand operand() {
        count();
        if (in.isAt("@") || in.isAt("$")) {
            return Operand.valueOf(query());
        }
        if (in.take("length(")) {
            return closed(Operand.lengthOf(operand()));
        }
        if (in.take("count(")) {
            return closed(Operand.countOf(query()));
        }
        if (in.take("value(")) {
            return closed(Operand.valueOf(query()));
        }
        return Operand.literal(in.string()
                .map(Json::write)
                .or(() -> in.take(LITERAL))
                .orElseThrow(() -> in.expected("\"@\", a number or a quoted string")));
    }

    private <T> T closed(T inner) {
        in.expect(")");
        return inner;
    }

    /** Reading and evaluating both recurse once for each step. */
    private void count() {
        if (++steps > MAX_STEPS) {
            throw in.expected("no more than " + MAX_STEPS + " steps, but has more");
        }
    }
}
