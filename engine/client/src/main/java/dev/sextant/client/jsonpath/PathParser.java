package dev.sextant.client.jsonpath;

import dev.sextant.client.json.Json;
import dev.sextant.client.json.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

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
        Query query = query().query();
        if (!in.isAtEnd()) {
            throw in.expected("\".\" or \"[\"");
        }
        return query;
    }

    /** {@code ("$" | "@") *segment} */
    private WrittenQuery query() {
        int column = in.nextOffset() + 1;
        boolean relative = in.take("@");
        if (!relative) {
            in.expect("$");
        }
        List<Query.Segment> segments = new ArrayList<>();
        List<String> texts = new ArrayList<>();
        while (in.isAt(".") || in.isAt("[")) {
            count();
            int start = in.nextOffset();
            boolean descends = in.take("..");
            segments.add(new Query.Segment(descends, descends || in.take(".") ? afterDot(descends) : brackets()));
            texts.add(in.since(start));
        }
        return new WrittenQuery(new Query(relative, segments), column, texts);
    }

    /** {@code name | "*"}, or after two dots also brackets. */
    private List<Selector> afterDot(boolean descends) {
        Optional<String> name = in.adjacentName();
        if (name.isPresent()) {
            return List.of(Selector.name(name.get()));
        }
        if (descends && in.isAt("[")) {
            return brackets();
        }
        return List.of(in.take("*") ? Selector.ALL : Selector.name(in.name()));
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
        int start = in.nextOffset();
        WrittenQuery query = atQuery() ? query() : null;
        Operand left = query == null ? functionOrLiteral() : Operand.valueOf(query.query());
        String leftText = in.since(start);
        Optional<String> operator = in.take(COMPARISON);
        if (operator.isPresent()) {
            Operand right = comparedWith(query, leftText, operator.get());
            return (value, root) ->
                    Operand.compare(left.evaluate(value, root), operator.get(), right.evaluate(value, root));
        }
        if (query == null) {
            throw in.expected("a comparison such as \"==\"");
        }
        return (value, root) -> !query.query().take(value, root, 1).isEmpty();
    }

    /** The right side of a comparison. Neither side may be a query that can match several values. */
    private Operand comparedWith(@Nullable WrittenQuery left, String leftText, String operator) {
        count();
        int start = in.nextOffset();
        WrittenQuery query = atQuery() ? query() : null;
        Operand right = query == null ? functionOrLiteral() : Operand.valueOf(query.query());
        if (left != null && !left.isSingular()) {
            throw left.cannotCompare(operator + " " + in.since(start));
        }
        if (query != null && !query.isSingular()) {
            String mirrored = operator.startsWith("<") ? operator.replace('<', '>') : operator.replace('>', '<');
            throw query.cannotCompare(mirrored + " " + leftText);
        }
        return right;
    }

    private BiPredicate<JsonValue, JsonValue> regex(boolean whole) {
        String function = whole ? "match" : "search";
        Operand subject = argumentOf(function);
        in.expect(",");
        return new RegexFunction(subject, argumentOf(function), whole);
    }

    /** {@code singular-query | literal | length | count | value} */
    private Operand argumentOf(String function) {
        if (!atQuery()) {
            return functionOrLiteral();
        }
        WrittenQuery query = query();
        if (!query.isSingular()) {
            throw query.cannotPass(function);
        }
        return Operand.valueOf(query.query());
    }

    private boolean atQuery() {
        return in.isAt("@") || in.isAt("$");
    }

    /** {@code literal | length | count | value} */
    private Operand functionOrLiteral() {
        if (in.take("length(")) {
            count();
            return closed(Operand.lengthOf(argumentOf("length")));
        }
        if (in.take("count(")) {
            return closed(Operand.countOf(query().query()));
        }
        if (in.take("value(")) {
            return closed(Operand.valueOf(query().query()));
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
