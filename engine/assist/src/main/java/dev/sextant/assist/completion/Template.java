package dev.sextant.assist.completion;

import dev.sextant.assist.text.Span;
import dev.sextant.core.language.Lexer;
import dev.sextant.core.language.TokenKind;
import java.util.ArrayList;
import java.util.List;

/** Text to write, with the places in it that the user will want to fill. */
record Template(String text, List<Span> stops, boolean continues) {
    static Template of(String text) {
        return new Template(text, List.of(), false);
    }

    /** Text with a stop between its two parts. */
    static Template around(String before, String after) {
        return new Template(before + after, List.of(new Span(before.length(), before.length())), false);
    }

    /** GraphQL or JSON with a stop at each value: inside it if it is empty, or else over it. */
    static Template values(String text) {
        List<Span> stops = new ArrayList<>();
        Lexer lexer = new Lexer(text);
        TokenKind previous = TokenKind.COLON;
        for (TokenKind token = lexer.next(); token != TokenKind.END; token = lexer.next()) {
            int start = lexer.start();
            boolean value = previous == TokenKind.COLON && new Lexer(text, lexer.end()).next() != TokenKind.COLON;
            if (value && (text.startsWith("[]", start) || text.startsWith("{}", start))) {
                stops.add(new Span(start + 1, start + 1));
            } else if (value && token == TokenKind.STRING) {
                stops.add(new Span(start + 1, lexer.end() - 1));
            } else if (value && (token == TokenKind.NAME || token == TokenKind.INT || token == TokenKind.FLOAT)) {
                stops.add(new Span(start, lexer.end()));
            }
            previous = token;
        }
        return new Template(text, stops, false);
    }

    static List<Span> moved(List<Span> spans, int distance) {
        return spans.stream()
                .map(span -> new Span(span.start() + distance, span.end() + distance))
                .toList();
    }

    /** This text and then another. Whichever has the first stop says whether completion goes on. */
    Template then(Template next) {
        List<Span> all = new ArrayList<>(stops);
        all.addAll(moved(next.stops, text.length()));
        return new Template(text + next.text, all, stops.isEmpty() ? next.continues : continues);
    }

    Template continuing() {
        return new Template(text, stopsOrEnd(), true);
    }

    List<Span> stopsOrEnd() {
        return stops.isEmpty() ? List.of(new Span(text.length(), text.length())) : stops;
    }
}
