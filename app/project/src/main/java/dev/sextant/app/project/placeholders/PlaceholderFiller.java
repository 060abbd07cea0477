package dev.sextant.app.project.placeholders;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.assist.text.Span;
import dev.sextant.client.ClientException;
import dev.sextant.client.json.Json;
import dev.sextant.client.json.JsonException;
import dev.sextant.client.text.TextFile;
import dev.sextant.core.error.Suggestions;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Fills placeholders into values that are parsed already, so that whatever a value holds stays data. */
public final class PlaceholderFiller {
    /** Stands for null among the values from outside, which cannot be null themselves. */
    public static final Object NULL = new Object();

    private static final int MAX_DEPTH = 50;
    private static final long MAX_CHARACTERS = (long) TextFile.DOCUMENT_MEGABYTES << 20;

    private final Map<String, @Nullable Object> variables;
    private final Outside outside;
    private final Set<String> filling = new LinkedHashSet<>();
    private long characters;

    /** The values that are not written in the workspace. Placeholders in them are only text. */
    @FunctionalInterface
    public interface Outside {
        /** Nothing leaves a variable to the written ones; any other kind of placeholder must be answered or refused. */
        Optional<Object> valueOf(Placeholder placeholder);
    }

    /** A filler is for one thread. The values of the variables may hold placeholders themselves. */
    public PlaceholderFiller(Map<String, @Nullable Object> variables, Outside outside) {
        this.variables = variables;
        this.outside = outside;
    }

    /** A text with each value in it: a string as it is, and anything else as JSON. */
    public String text(String typed) {
        StringBuilder filled = new StringBuilder();
        append(typed, filled, placeholder -> filled.append(asText(valueOf(placeholder))));
        return filled.toString();
    }

    /**
     * The same for a URL. A value that the user did not write cannot change its structure: unless it starts the URL, it is
     * percent-encoded, or must be part of a host's name.
     */
    public String url(String typed, Predicate<Placeholder> isData) {
        StringBuilder url = new StringBuilder();
        appendUrl(typed, url, isData);
        return url.toString();
    }

    private void appendUrl(String typed, StringBuilder url, Predicate<Placeholder> isData) {
        append(typed, url, placeholder -> {
            String value = asText(valueOf(placeholder));
            if (!isData.test(placeholder) && placeholder.filters().isEmpty()) {
                if (outside.valueOf(placeholder).isEmpty()
                        && variables.get(placeholder.name()) instanceof String written) {
                    appendUrl(written, url, isData);
                } else {
                    url.append(value);
                }
            } else if (url.toString().matches("(?s).*//[^/?#]*[/?#].*")) {
                url.append(encoded(value, placeholder));
            } else if (url.toString().isBlank()
                    || value.matches(url.toString().matches(".*(//|[:-])") ? "[\\w.:-]*" : "(/[\\w/.-]*)?|[\\w-]*")) {
                url.append(value);
            } else {
                throw misfit(placeholder);
            }
        });
    }

    private static String encoded(String value, Placeholder placeholder) {
        if (value.matches("\\.\\.?")) {
            throw misfit(placeholder);
        }
        return URLEncoder.encode(value, UTF_8).replace("+", "%20");
    }

    private static ClientException misfit(Placeholder placeholder) {
        return ClientException.invalidInput(
                "The value of " + placeholder.fullName() + " would lead the URL somewhere else.", "");
    }

    private static void append(String typed, StringBuilder filled, Consumer<Placeholder> appendValue) {
        int done = 0;
        for (Placeholder placeholder : Placeholder.in(typed)) {
            Span span = placeholder.span();
            filled.append(typed, done, span.start());
            if (placeholder.kind() == Placeholder.Namespace.ESCAPED) {
                filled.append(span.in(typed).replaceFirst("!", ""));
            } else {
                appendValue.accept(placeholder);
            }
            done = span.end();
        }
        filled.append(typed, done, typed.length());
    }

    public Map<String, @Nullable Object> object(Map<?, ?> typed) {
        Map<String, @Nullable Object> filled = new LinkedHashMap<>();
        typed.forEach((key, member) -> filled.put(String.valueOf(key), value(member)));
        return filled;
    }

    /** A JSON value with its strings filled. A string that is exactly one placeholder takes the value's type. */
    public @Nullable Object value(@Nullable Object typed) {
        if (!filling.isEmpty()) {
            count(typed instanceof String text ? text.length() + 1 : 1);
        }
        if (typed instanceof Map<?, ?> map) {
            return object(map);
        }
        if (typed instanceof List<?> list) {
            List<@Nullable Object> filled = new ArrayList<>();
            list.forEach(item -> filled.add(value(item)));
            return filled;
        }
        if (!(typed instanceof String text) || !text.contains("{{")) {
            return typed;
        }
        Optional<Placeholder> whole = Placeholder.whole(text);
        return whole.isPresent() ? valueOf(whole.get()) : text(text);
    }

    public @Nullable Object valueOf(Placeholder placeholder) {
        Object value = unfiltered(placeholder);
        for (String filter : placeholder.filters()) {
            value = filter.equals("json")
                    ? parsed(value, placeholder)
                    : Base64.getEncoder().encodeToString(asText(value).getBytes(UTF_8));
        }
        return value;
    }

    private static @Nullable Object parsed(@Nullable Object value, Placeholder placeholder) {
        try {
            return value instanceof String text && Placeholder.whole(text).isEmpty() ? Json.parse(text) : value;
        } catch (JsonException e) {
            throw ClientException.invalidInput(
                    "The value of " + placeholder.fullName() + " is not JSON, at line " + e.line() + ", column "
                            + e.column() + ".",
                    "Without |json it is sent as text.");
        }
    }

    private static String asText(@Nullable Object value) {
        return value instanceof String text ? text : Json.write(value);
    }

    private @Nullable Object unfiltered(Placeholder placeholder) {
        Optional<Object> given = outside.valueOf(placeholder);
        if (given.isPresent()) {
            count(given.get().toString().length());
            return given.get().equals(NULL) ? null : given.get();
        }
        String name = placeholder.name();
        if (!variables.containsKey(name)) {
            List<String> meant = Suggestions.closest(name, variables.keySet());
            throw new ClientException(
                    ClientException.Kind.INVALID_INPUT,
                    "The environment has no variable \"" + name + "\"."
                            + (meant.isEmpty() ? "" : " Did you mean \"" + meant.get(0) + "\"?"),
                    "Define it, or write {{!" + name + "}} to send the braces as text.",
                    new UnknownPlaceholder());
        }
        if (filling.size() > MAX_DEPTH || !filling.add(name)) {
            throw ClientException.invalidInput(
                    filling.contains(name)
                            ? "The variable \"" + name + "\" needs its own value: " + String.join(" → ", filling)
                                    + " → " + name + "."
                            : "Variables refer to each other deeper than the limit of " + MAX_DEPTH + ".",
                    "");
        }
        try {
            return value(variables.get(name));
        } finally {
            filling.remove(name);
        }
    }

    private void count(long more) {
        characters += more;
        if (characters > MAX_CHARACTERS) {
            throw new ClientException(
                    ClientException.Kind.TOO_LARGE,
                    "The placeholders expand to more than the limit of " + TextFile.DOCUMENT_MEGABYTES + " MB.",
                    "");
        }
    }
}
