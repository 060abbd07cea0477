package dev.sextant.assist.internal;

import dev.sextant.assist.text.Span;
import dev.sextant.core.ast.StringValue;
import dev.sextant.core.ast.Value;
import dev.sextant.core.error.Result;
import dev.sextant.core.language.Lexer;
import dev.sextant.core.language.Parser;
import dev.sextant.core.language.TokenKind;
import dev.sextant.core.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads JSON however broken. The tokens of JSON are among those of GraphQL, so its lexer serves. */
public final class JsonReader {
    private static final int MAX_DEPTH = 1_000;

    private final String text;
    private final Lexer lexer;
    private TokenKind token = TokenKind.END;
    private int previousEnd;

    private JsonReader(String text) {
        this.text = text;
        this.lexer = new Lexer(text);
        advance();
    }

    /** The first value of a text; empty if there is none. */
    public static Optional<JsonNode> read(String text) {
        JsonReader reader = new JsonReader(JsonComments.blanked(text));
        return reader.token == TokenKind.END ? Optional.empty() : Optional.of(reader.value(0));
    }

    static Optional<Value> literal(String token) {
        return Parser.parseValue(Source.of(token)) instanceof Result.Success<Value> parsed
                ? Optional.of(parsed.value())
                : Optional.empty();
    }

    private JsonNode value(int depth) {
        TokenKind kind = token;
        int start = lexer.start();
        advance();
        List<JsonNode.Entry> entries = new ArrayList<>();
        List<JsonNode> items = new ArrayList<>();
        if (depth < MAX_DEPTH && (kind == TokenKind.BRACE_OPEN || kind == TokenKind.BRACKET_OPEN)) {
            while (!atClose()) {
                if (kind == TokenKind.BRACE_OPEN) {
                    entries.add(entry(depth));
                } else {
                    items.add(value(depth + 1));
                }
            }
            if (token == TokenKind.END) {
                previousEnd = text.length();
            } else if ((token == TokenKind.BRACE_CLOSE) == (kind == TokenKind.BRACE_OPEN)) {
                advance();
            }
        }
        return new JsonNode(kind, new Span(start, previousEnd), entries, items);
    }

    private JsonNode.Entry entry(int depth) {
        Span keySpan = value(depth + 1).span();
        String written = keySpan.in(text);
        String key = written.contains("\\") && literal(written).orElse(null) instanceof StringValue string
                ? string.value()
                : written.replace("\"", "");
        if (token != TokenKind.COLON) {
            return new JsonNode.Entry(key, keySpan, -1, null);
        }
        int colon = lexer.start();
        advance();
        boolean atNextKey = token == TokenKind.STRING && new Lexer(text, lexer.end()).next() == TokenKind.COLON;
        return new JsonNode.Entry(key, keySpan, colon, atClose() || atNextKey ? null : value(depth + 1));
    }

    private boolean atClose() {
        return token == TokenKind.END || token == TokenKind.BRACE_CLOSE || token == TokenKind.BRACKET_CLOSE;
    }

    private void advance() {
        previousEnd = lexer.end();
        token = lexer.next();
    }
}
