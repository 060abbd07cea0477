package dev.sextant.app.testing;

import dev.sextant.app.project.yaml.ValueTree;
import dev.sextant.client.ClientException;
import dev.sextant.client.ResponseError;
import dev.sextant.client.json.Json;
import dev.sextant.client.jsonpath.JsonPath;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One line under {@code expect}.
 *
 * @param path empty unless the key is a JSONPath
 */
public record Expectation(String key, Optional<JsonPath> path, ValueTree expected) {
    static final String STATUS = "status";
    static final String ERRORS = "errors";
    static final int MOST_REPORTED = 5;

    static final String MS = "ms";
    private static final String HEADER = "header.";

    static Expectation of(String key, ValueTree expected) {
        if (!key.startsWith("$")
                && !List.of(STATUS, MS, ERRORS).contains(key)
                && !(key.startsWith(HEADER) && key.length() > HEADER.length())) {
            throw ClientException.invalidInput(
                    "Unknown key \"" + key + "\". Expect a JSONPath such as $.data." + key.replaceFirst("^data\\.", "")
                            + ", or status, ms, header.NAME or errors.",
                    "");
        }
        if (key.equals(ERRORS) && !expected.isList() && !(expected.value() instanceof Boolean)) {
            throw ClientException.invalidInput("\"errors\" takes a list of codes, or true.", "");
        }
        return new Expectation(
                key, key.startsWith("$") ? Optional.of(JsonPath.parse(key)) : Optional.empty(), expected);
    }

    /** What a step expects that says nothing of errors. */
    static Expectation noErrors() {
        return new Expectation(ERRORS, Optional.empty(), new ValueTree(false));
    }

    /** {@code fill} gives the expected value with its placeholders filled. */
    List<Mismatch> judge(Observed observed, UnaryOperator<ValueTree> fill) {
        ValueTree wanted = filled(expected, fill);
        if (key.equals(ERRORS)) {
            return judgeErrors(observed.errors(), wanted);
        }
        List<Mismatch> mismatches = new ArrayList<>();
        AtomicBoolean any = new AtomicBoolean();
        BiConsumer<Supplier<String>, @Nullable Object> check = (where, actual) -> {
            any.set(true);
            if (!(expected.isMap() ? Operator.holds(wanted, actual) : Operator.same(wanted.value(), actual))) {
                mismatches.add(mismatch(where.get(), wanted, Optional.of(Json.write(actual))));
            }
        };
        if (path.isPresent()) {
            observed.root()
                    .ifPresent(root -> path.get().select(root, match -> {
                        check.accept(() -> JsonPath.textOf(match.path()), match.toPlain());
                        return mismatches.size() < MOST_REPORTED;
                    }));
        } else {
            valueIn(observed).ifPresent(actual -> check.accept(() -> key, actual));
        }
        boolean mayBeAbsent = expected.isMap() && wanted.get("exists").text().equals("false");
        return any.get() || mayBeAbsent ? mismatches : List.of(mismatch(key, wanted, Optional.empty()));
    }

    /** An object that a placeholder brings is a value, and its keys are no operators. */
    private static ValueTree filled(ValueTree typed, UnaryOperator<ValueTree> fill) {
        if (!typed.text().contains("{{")) {
            return typed;
        }
        if (!typed.isMap()) {
            return fill.apply(typed);
        }
        Map<String, @Nullable Object> operators = new LinkedHashMap<>();
        typed.members().forEach((name, operand) -> {
            boolean nests = Operator.named(name).orElseThrow().nests();
            ValueTree value = nests ? filled(operand, fill) : fill.apply(operand);
            operators.put(
                    name,
                    nests && value.isMap() && !operand.isMap()
                            ? Collections.singletonMap("equals", value.value())
                            : value.value());
        });
        return new ValueTree(operators);
    }

    private Optional<Object> valueIn(Observed observed) {
        return switch (key) {
            case STATUS -> Optional.of(observed.status());
            case MS -> Optional.of(observed.elapsed().toMillis());
            default ->
                Optional.ofNullable(
                        observed.headers().get(key.substring(HEADER.length()).toLowerCase(Locale.ROOT)));
        };
    }

    /** The codes are a set: neither their order nor their number counts. */
    private List<Mismatch> judgeErrors(List<ResponseError> errors, ValueTree wanted) {
        List<String> codes = errors.stream()
                .map(error -> new ValueTree(error.extensions().get("code")).text())
                .distinct()
                .toList();
        if (wanted.isList()
                ? Set.copyOf(codes).equals(Set.copyOf(wanted.texts()))
                : wanted.isTrue() != errors.isEmpty()) {
            return List.of();
        }
        String message = errors.isEmpty()
                ? "The response has no errors."
                : (wanted.texts().isEmpty() || !wanted.isList()
                                ? "The response has errors: "
                                : "The response has other errors: ")
                        + errors.get(0).message()
                        + (errors.size() == 1 ? "" : " (and " + (errors.size() - 1) + " more)");
        return List.of(new Mismatch(
                List.of("expect", key),
                key,
                Optional.of(wanted.text().equals("false") ? "[]" : wanted.text()),
                Optional.of(Json.write(
                        codes.stream().map(code -> code.isEmpty() ? null : code).toList())),
                message));
    }

    private Mismatch mismatch(String where, ValueTree wanted, Optional<String> actual) {
        return new Mismatch(
                List.of("expect", key),
                where,
                Optional.of(Json.write(wanted.value())),
                actual,
                actual.isPresent()
                        ? "The value is not as expected."
                        : path.isPresent() ? "The path matches nothing." : "The response has no such header.");
    }
}
