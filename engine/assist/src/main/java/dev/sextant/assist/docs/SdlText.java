package dev.sextant.assist.docs;

import dev.sextant.assist.highlight.Role;
import dev.sextant.assist.highlight.Roles;
import dev.sextant.assist.internal.Elements;
import dev.sextant.core.ast.DirectiveDefinition;
import dev.sextant.core.ast.MemberDefinition;
import dev.sextant.core.ast.Node;
import dev.sextant.core.ast.TypeDefinition;
import dev.sextant.core.definition.Schemas;
import dev.sextant.core.language.Lexer;
import dev.sextant.core.language.Parser;
import dev.sextant.core.language.SchemaCoordinate;
import dev.sextant.core.language.TokenKind;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.SchemaElement;
import dev.sextant.core.source.Location;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/** A schema printed as SDL, with the place of each element and the role of each token. */
public final class SdlText {
    private static final Set<String> KEYWORDS = Set.of(
            "schema",
            "scalar",
            "type",
            "interface",
            "union",
            "enum",
            "input",
            "directive",
            "extend",
            "implements",
            "repeatable",
            "on");

    private final String text;
    private final Map<SchemaCoordinate, Integer> offsets = new HashMap<>();

    private SdlText(String text) {
        this.text = text;
        Elements.all(Schema.unchecked(Parser.parse(text).document()))
                .filter(element -> isPrinted(element.definition()))
                .forEach(element -> offsets.put(element.coordinate(), nameOffset(element)));
    }

    /** Prints a schema. */
    public static SdlText of(Schema schema) {
        return new SdlText(Schemas.toSdl(schema));
    }

    /** The SDL. */
    public String text() {
        return text;
    }

    /** Where an element's name is in its definition; empty for what is built in, and so not printed. */
    public Optional<Integer> offsetOf(SchemaCoordinate coordinate) {
        return Optional.ofNullable(offsets.get(coordinate));
    }

    /**
     * The nearest place of some text, ignoring case and going round at the ends.
     *
     * @param from the first offset to try
     */
    public OptionalInt find(String wanted, int from, boolean forwards) {
        return IntStream.range(0, wanted.isEmpty() ? 0 : text.length())
                .map(distance -> Math.floorMod(forwards ? from + distance : from - distance, text.length()))
                .filter(offset -> text.regionMatches(true, offset, wanted, 0, wanted.length()))
                .findFirst();
    }

    /** Reports every token that has a role. Descriptions count as comments. */
    public void scan(Roles.Sink sink) {
        Lexer lexer = new Lexer(text);
        TokenKind previous = TokenKind.END;
        int braces = 0;
        int parentheses = 0;
        for (TokenKind token = lexer.next(); token != TokenKind.END; token = lexer.next()) {
            braces += (token == TokenKind.BRACE_OPEN ? 1 : 0) - (token == TokenKind.BRACE_CLOSE ? 1 : 0);
            parentheses += (token == TokenKind.PAREN_OPEN ? 1 : 0) - (token == TokenKind.PAREN_CLOSE ? 1 : 0);
            Role role = switch (token) {
                case STRING, BLOCK_STRING ->
                    previous == TokenKind.COLON || previous == TokenKind.EQUALS ? Role.LITERAL : Role.COMMENT;
                case INT, FLOAT -> Role.LITERAL;
                case AT -> Role.DIRECTIVE;
                case NAME -> roleOfName(lexer, previous, braces > 0, parentheses > 0);
                default -> null;
            };
            if (role != null) {
                sink.token(lexer.start(), lexer.end(), role);
            }
            // What a bracket opens is told by what is before it: a type after a colon, a list after an equals sign.
            previous = token == TokenKind.BRACKET_OPEN ? previous : token;
        }
    }

    private Role roleOfName(Lexer name, TokenKind previous, boolean inBraces, boolean inParentheses) {
        if (previous == TokenKind.AT) {
            return Role.DIRECTIVE;
        }
        if (text.startsWith(":", name.end()) || text.startsWith("(", name.end())) {
            return inParentheses ? Role.ARGUMENT : Role.FIELD;
        }
        if (!inBraces && !inParentheses) {
            return KEYWORDS.contains(text.substring(name.start(), name.end())) ? Role.KEYWORD : Role.TYPE;
        }
        return previous == TokenKind.COLON ? Role.TYPE : Role.LITERAL;
    }

    private boolean isPrinted(Node definition) {
        Location place = definition.origin().location();
        return place != null && place.source().text().equals(text);
    }

    private static int nameOffset(SchemaElement element) {
        Node definition = element.definition();
        if (definition instanceof TypeDefinition type) {
            return type.name().start();
        }
        return definition instanceof MemberDefinition member
                ? member.name().start()
                : ((DirectiveDefinition) definition).name().start();
    }
}
