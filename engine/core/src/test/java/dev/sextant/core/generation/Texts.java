package dev.sextant.core.generation;

import dev.sextant.core.Fixtures;
import dev.sextant.core.language.Lexer;
import dev.sextant.core.language.TokenKind;
import dev.sextant.core.source.Location;
import dev.sextant.core.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Random valid documents, and ways to take their text apart. */
public final class Texts {
    private static final String ODDITIES = """
            "Described." query Odd("The size." $n: [[Int!]]! = [[1, -0], []] @tag, $s: String = \"""
                block \\\""" "quoted"\s\s

                  indented
              \""") @a @b(c: {d: [1.5e3, -2E-2, {}], e: "\\u{1F600}\\uD83D\\uDE00\\u00e9\\/"}) {
              query: fragment(on: on, true: null) { ... { on } ... @a { type } ... on on @b { a } ...type }
            }
            \""" Leading space.\""" fragment query on type @a { a(e: "", f: \"""\""", g: ["", ""]) }
            query { a }
            mutation ($a: A) { a }
            extend scalar A @a
            extend interface B implements & C & D
            extend union E @a = | F
            interface G
            query { a }
            directive @a("One." a: A = 1 @b, \"""Two.\""" b: B) repeatable on | QUERY | ENUM
            extend schema @a
            """;

    private Texts() {}

    /** An operation for most seeds; for some, the zoo's SDL or a document of the grammar's odd corners. */
    public static String valid(Random random) {
        return switch (random.nextInt(10)) {
            case 0 -> Fixtures.ZOO_SDL;
            case 1 -> ODDITIES;
            default -> OperationGenerator.generate(Fixtures.ZOO, random).text();
        };
    }

    public static List<Location> tokens(String text) {
        Source source = Source.of(text);
        List<Location> tokens = new ArrayList<>();
        Lexer lexer = new Lexer(text);
        while (lexer.next() != TokenKind.END) {
            tokens.add(new Location(source, lexer.start(), lexer.end()));
        }
        return tokens;
    }

    /** The text with one slip: a token left out, or a stray one put in. It may happen to stay valid. */
    public static String withSlip(String text, Random random) {
        Location token = Dice.pick(random, tokens(text));
        List<String> strays = List.of(
                "{", "}", "(", ")", "[", "]", ":", "!", "$", "@", "=", "|", "...", "..", "?", "7", "07", "1.", "\"",
                "\"s\"", "x", "“x”", "\u00A0");
        boolean remove = random.nextBoolean();
        return text.substring(0, token.start())
                + (remove ? " " : " " + Dice.pick(random, strays) + " ")
                + text.substring(remove ? token.end() : token.start());
    }
}
