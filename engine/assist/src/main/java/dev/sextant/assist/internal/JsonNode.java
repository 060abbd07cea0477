package dev.sextant.assist.internal;

import dev.sextant.assist.text.Span;
import dev.sextant.core.ast.Value;
import dev.sextant.core.language.TokenKind;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A value in JSON that may be half typed, with its place.
 *
 * @param kind the kind of its first token; a bare word is a name
 */
public record JsonNode(TokenKind kind, Span span, List<Entry> entries, List<JsonNode> items) {
    /**
     * A key of an object, and what follows it.
     *
     * @param colon the offset of the colon, or -1
     */
    public record Entry(
            String key, Span keySpan, int colon, @Nullable JsonNode value) {
        public int end() {
            return value != null ? value.span().end() : Math.max(colon + 1, keySpan.end());
        }
    }

    public boolean isObject() {
        return kind == TokenKind.BRACE_OPEN;
    }

    public boolean isArray() {
        return kind == TokenKind.BRACKET_OPEN;
    }

    /** The entry of a key; of two, the last, as that is the one which counts. */
    public Optional<Entry> entry(String key) {
        return entries.stream().filter(entry -> entry.key().equals(key)).reduce((first, last) -> last);
    }

    /** A string, number, boolean or null as the GraphQL literal that is spelt the same, if it is well formed. */
    public Optional<Value> literal(String text) {
        return isObject() || isArray() ? Optional.empty() : JsonReader.literal(span.in(text));
    }
}
