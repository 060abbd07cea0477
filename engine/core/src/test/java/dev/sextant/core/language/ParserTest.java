package dev.sextant.core.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sextant.core.Marked;
import dev.sextant.core.ast.Document;
import dev.sextant.core.ast.TypeRef;
import dev.sextant.core.ast.Values;
import dev.sextant.core.error.Diagnostic;
import dev.sextant.core.error.GraphQLException;
import dev.sextant.core.print.Printer;
import dev.sextant.core.source.Location;
import dev.sextant.core.source.Source;
import dev.sextant.core.traversal.Visitor;
import dev.sextant.core.traversal.Walker;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParserTest {
    @Test
    void nodesKnowTheirExactPlaces() {
        String text = "query Q($a: [ID!] = [1]) {\n  b: c(d: {e: $a}) @f { ...G }  # note\n}";
        Parsed parsed = Parser.parse(text);
        List<String> pieces = new ArrayList<>();

        Walker.walk(
                parsed.document()
                        .operations()
                        .get(0)
                        .selectionSet()
                        .selections()
                        .get(0),
                cursor -> {
                    pieces.add(cursor.node().origin().location().text());
                    return Visitor.Step.CONTINUE;
                });

        assertThat(pieces)
                .containsExactly(
                        "b: c(d: {e: $a}) @f { ...G }",
                        "b",
                        "c",
                        "d: {e: $a}",
                        "d",
                        "{e: $a}",
                        "e: $a",
                        "e",
                        "$a",
                        "a",
                        "@f",
                        "f",
                        "{ ...G }",
                        "...G",
                        "G");
        assertThat(parsed.comments()).map(Location::text).containsExactly("# note");
    }

    @Test
    void operationsFragmentsAndVariablesTakeDescriptions() {
        Document document = Parser.parseStrict("\"a\" query (\"b\" $v: ID) { x } \"\"\"c\"\"\" fragment F on T { x }");

        assertThat(document.definitions())
                .map(definition -> definition.description().value())
                .containsExactly("a", "c");
        assertThat(document.operations().get(0).variables().get(0).description().value())
                .isEqualTo("b");
    }

    @Test
    void stringsResolveTheirEscapes() {
        assertThat(string("\"\\\"\\\\\\/\\b\\f\\n\\r\\t\\u00e9\\u{1F600}\\uD83D\\uDE00😀\""))
                .isEqualTo("\"\\/\b\f\n\r\té😀😀😀");
    }

    @Test
    void blockStringsLoseCommonIndentationAndBlankEndsButNoEscapes() {
        assertThat(string("\"\"\"\r\n\n    a \r      \\n \\\"\"\"\n\n    b\n  \"\"\""))
                .isEqualTo("a \n  \\n \"\"\"\n\nb");
        assertThat(string("\"\"\"  first\n    second\"\"\"")).isEqualTo("  first\nsecond");
        assertThat(string("\"\"\" \n\t\"\"\"")).isEmpty();
    }

    @Test
    void singleValuesAndTypesParse() {
        assertThat(Printer.inline(
                        Parser.parseValue(Source.of("{a:[1,-2.5e3 $b]c:D}")).orThrow()))
                .isEqualTo("{ a: [1, -2.5e3, $b], c: D }");
        assertThat(Parser.parseType(Source.of("[ A! ]")).orThrow())
                .isEqualTo(TypeRef.ref("A").nonNull().list());
        assertThat(Parser.parseType(new Source("type.txt", "A B"))
                        .errors()
                        .get(0)
                        .describe())
                .isEqualTo("""
                Expected the end of the text, found "B".
                type.txt:1:3
                 1 | A B
                   |   ^""");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            { a(b: ‸) } → Expected a value, found ")".
            { a(b: c‸: 1) } → Expected a value before "c", found ":".
            { a { ‸} } → Expected a field, found "}".
            { a { b } ‸ → The "{" on line 1 is never closed. Add a "}".
            { a } ‸} → Expected "{" or a keyword such as "query", "fragment" or "type", found "}".
            { a(b: 0‸1) } → A number cannot have a leading zero.
            { a(b: 1.‸) } → Expected a digit in this number, found ")".
            { a(b: 12‸px) } → A number cannot be followed directly by "p".
            { a(b: "c) }‸ → This string is not closed before the end of the line. Add a ", or use \""" for several lines.
            { a(b: "‸\\q") } → A backslash cannot be followed by "q". Write \\\\ for a backslash.
            { a(b: "‸\\uD83D") } → This is not the escape of a Unicode scalar value. Write \\u00E9, \\u{1F600} or a whole surrogate pair.
            { a(b: "‸\\u{110000}") } → This is not the escape of a Unicode scalar value. Write \\u00E9, \\u{1F600} or a whole surrogate pair.
            { ‸..F } → Unexpected "..". A fragment starts with three dots.
            query ($a: ID = ‸$b) { a } → A variable cannot be used here, where the value must be constant.
            ‸"About" { a } → A query with a description needs the keyword "query".
            ‸"About" extend type A @b → An extension cannot have a description.
            fragment ‸on A { a } → Expected the fragment's name, found "on".
            extend type A‸ → Expected something to add to "A", found the end of the text.
            enum A { ‸null } → An enum value cannot be called "null", which is a literal.
            directive @a on ‸FEILD → Expected a directive location such as FIELD or OBJECT, found "FEILD".
            """)
    void aSyntaxErrorNamesItsCauseAndPlace(String marked, String message) {
        String text = Marked.of(marked).text();

        List<Diagnostic> errors = Parser.parse(text).diagnostics();

        assertThat(errors).map(Diagnostic::message).containsExactly(message);
        assertThat(Marked.show(text, errors)).isEqualTo(marked);
    }

    @Test
    void pastedCharactersAreNamedAndAFixIsOffered() {
        Diagnostic quotes = Parser.parse("{ a(b: “two words”) }").diagnostics().get(0);
        Diagnostic space = Parser.parse("{ a\u00A0b }").diagnostics().get(0);

        assertThat(quotes.message())
                .isEqualTo("Unexpected U+201C (left double quotation mark). Strings take straight double quotes.");
        assertThat(quotes.suggestions()).containsExactly("\"two words\"");
        assertThat(space.message()).isEqualTo("Unexpected U+00A0 (no-break space). Replace it with an ordinary space.");
        assertThat(space.suggestions()).containsExactly(" ");
    }

    @Test
    void independentErrorsAreAllReported() {
        String marked = "query A { a(x: ‸) b(y: ‸) }\nquery B { c ‸? }\ntype T { d: ‸}";
        String text = Marked.of(marked).text();

        assertThat(Marked.show(text, Parser.parse(text).diagnostics())).isEqualTo(marked);
    }

    @Test
    void aMissingBraceIsFoundByIndentation() {
        Parsed parsed = Parser.parse("query A {\n  a {\n    b\n  c\n}\nquery B {\n  d\n}\n");

        assertThat(Printer.compact(parsed.document())).isEqualTo("query A{a{b}c}query B{d}");
        assertThat(parsed.diagnostics())
                .map(Diagnostic::message)
                .containsExactly("The \"{\" on line 2 is never closed. Add a \"}\".");
    }

    @Test
    void strictParsingThrowsTheErrors() {
        assertThatThrownBy(() -> Parser.parseStrict("{ a("))
                .isInstanceOf(GraphQLException.class)
                .hasMessageStartingWith("The \"(\" on line 1 is never closed.");
    }

    @Test
    void aTextOfCommentsIsNoErrorWhileTypingButIsNoDocument() {
        assertThat(Parser.parse("# soon").diagnostics()).isEmpty();
        assertThatThrownBy(() -> Parser.parseStrict("# soon"))
                .hasMessageStartingWith("Expected a definition, found the end of the text.");
    }

    @Test
    void treesAreEqualExactlyWhenTheySayTheSame() {
        List<String> texts = List.of(
                "{a}",
                "{b}",
                "{a a}",
                "{b:a}",
                "{a{a}}",
                "{...a}",
                "{...{a}}",
                "{a@a}",
                "{a(a:[])}",
                "{a(a:{})}",
                "{a(a:[a])}",
                "{a(a:[\"a\"])}",
                "{a(a:[$a])}",
                "{a(a:{a:1})}",
                "{a(a:{a:2})}",
                "query($a:[A]){a}",
                "query($a:[A!]){a}");

        for (String text : texts) {
            Document moved = Parser.parseStrict(" " + text.replace("\"", "\"\"\""));
            assertThat(texts)
                    .filteredOn(other -> Parser.parseStrict(other).equals(moved))
                    .containsExactly(text);
            assertThat(moved).hasSameHashCodeAs(Parser.parseStrict(text));
        }
    }

    private static String string(String literal) {
        return (String) Values.toPlain(Parser.parseValue(Source.of(literal)).orThrow());
    }
}
