package dev.sextant.core.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.core.ast.Document;
import dev.sextant.core.definition.Schemas;
import dev.sextant.core.error.Diagnostic;
import dev.sextant.core.error.GraphQLError;
import dev.sextant.core.error.Result;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.source.Source;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LegacySyntaxTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            type T implements A, B { a: ID }       | type T implements A & B { a: ID }        | implements A & B
            type T implements A B @d { a: ID }     | type T implements A & B @d { a: ID }     | implements A & B
            type T implements & A & B, C & D       | type T implements A & B & C & D          | implements A & B & C & D
            extend type T implements A, B          | extend type T implements A & B           | implements A & B
            interface I implements A, B { a: ID }  | interface I implements A & B { a: ID }   | implements A & B
            type T implements A, B type U { a: ID } | type T implements A & B type U { a: ID } | implements A & B
            type T @d(a: 1) implements A { a: ID } | type T implements A @d(a: 1) { a: ID }   | implements A @d
            type T @d implements A & B @e type U   | type T implements A & B @d @e type U     | implements A & B @d
            type T {}                              | type T                                   | type T
            'interface I @d { # none yet\n, }'     | interface I @d                           | interface I
            extend type T implements A { }         | extend type T implements A               | extend type T
            input I {} scalar S                    | input I scalar S                         | input I
            enum E {}                              | enum E                                   | enum E
            """)
    void oldSyntaxMeansWhatTodaysDoesAndOnlyTheStrictParserRefusesIt(String old, String today, String spelling) {
        Result<Document> lenient = Parser.parseLegacySdl(Source.of(old));

        assertThat(lenient.orThrow()).isEqualTo(Parser.parseStrict(today));
        assertThat(lenient.errors()).singleElement().satisfies(warning -> {
            assertThat(warning.message()).contains("Write \"" + spelling + "\"");
            assertThat(warning.extensions()).containsEntry("rule", "LegacySyntax");
        });
        assertThat(Parser.parse(old).diagnostics()).singleElement().satisfies(error -> {
            assertThat(error.rule()).isEqualTo(Diagnostic.SYNTAX);
            assertThat(error.message()).endsWith(lenient.errors().get(0).message());
        });
    }

    @Test
    void theStrictParserNamesThePlaceAndGivesAHint() {
        assertThat(Parser.parse("type T implements A, B { a: ID }\ntype U {}").diagnostics())
                .map(error -> error.locations().get(0).column() + " " + error.message())
                .containsExactly(
                        "22 Expected \"&\", found \"B\". Interfaces without \"&\" between them are old syntax. "
                                + "Write \"implements A & B\".",
                        "9 Expected a field, found \"}\". Empty braces are old syntax. "
                                + "Write \"type U\" without them, or add a field.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "extend type T {}",
                "type T { a(): ID }",
                "schema {}",
                "{}",
                "type T implements A b: ID }",
                "type T @d implements { a: ID }",
                "type T implements A @d implements B"
            })
    void whatWasNeverAllowedIsStillAnErrorWithoutAHint(String text) {
        Result<Document> result = Parser.parseLegacySdl(Source.of(text));

        assertThat(result.isSuccess()).isFalse();
        assertThat(result.errors()).noneMatch(error -> error.message().contains("old syntax"));
    }

    @Test
    void eachOldFormInOneTypeHasItsOwnWarning() {
        Result<Document> result = Parser.parseLegacySdl(Source.of("type T @d implements A, B {}"));

        assertThat(result.orThrow()).hasToString("type T implements A & B @d");
        assertThat(result.errors())
                .map(warning -> warning.locations().get(0).column() + " " + warning.message())
                .containsExactly(
                        "11 Interfaces come before directives. Write \"implements A & B @d\".",
                        "25 Interfaces without \"&\" between them are old syntax. Write \"implements A & B\".",
                        "28 Empty braces are old syntax. Write \"type T\" without them, or add a field.");
    }

    @Test
    void aTypeWithoutABodyEndsAtTheNextKeyword() {
        String text = "type T implements A\ntype U implements B\nextend type T { a: ID }";

        assertThat(Parser.parseLegacySdl(Source.of(text))).isEqualTo(Result.success(Parser.parseStrict(text)));
    }

    @Test
    void aFailureListsOnlyTheRealErrors() {
        assertThat(Schemas.fromSdl("type T implements A, B {}\ntype U {\n  a: ID\n")
                        .errors())
                .map(GraphQLError::message)
                .containsExactly("The \"{\" on line 2 is never closed. Add a \"}\".");
    }

    @Test
    void aSchemaInOldSyntaxLoadsWithAWarningInItsFile() {
        Result<Schema> loaded = Schemas.fromSdl(List.of(
                new Source("base.graphqls", "interface A { a: ID } interface B { a: ID }"),
                new Source("shop.graphqls", "type Query implements A, B { a: ID }")));

        assertThat(Schemas.toSdl(loaded.orThrow())).contains("type Query implements A & B {");
        assertThat(loaded.errors())
                .singleElement()
                .satisfies(warning -> assertThat(warning.describe()).contains("shop.graphqls:1:26"));
    }
}
