package dev.sextant.assist.diff;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.core.definition.Schemas;
import dev.sextant.core.execution.Introspection;
import dev.sextant.core.schema.Schema;
import dev.sextant.peers.Npm;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchemaDiffTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            type T { a: ID b: ID }         | type T { a: ID }                  | BREAKING  | T.b     | Field T.b was removed.
            type T { a: [ID!] }            | type T { a: [ID] }                | BREAKING  | T.a     | Field T.a changed its type from [ID!] to [ID].
            type T { a: [ID] }             | type T { a: [ID!]! }              | SAFE      | T.a     | Field T.a changed its type from [ID] to [ID!]!.
            type T { a: ID }               | type T { a(n: ID!): ID }          | BREAKING  | T.a(n:) | Argument T.a(n:) was added, and is required.
            type T { a: ID }               | type T { a(n: ID! = 1): ID }      | DANGEROUS | T.a(n:) | Argument T.a(n:) was added.
            type T { a(n: ID = 1): ID }    | type T { a(n: ID = 2): ID }       | DANGEROUS | T.a(n:) | Argument T.a(n:) changed its default from 1 to 2.
            input I { a: ID! }             | input I { a: ID }                 | SAFE      | I.a     | Input field I.a changed its type from ID! to ID.
            input I { a: ID }              | input I @oneOf { a: ID }          | BREAKING  | I       | Type I now takes exactly one field.
            enum E { A }                   | enum E { A B }                    | DANGEROUS | E.B     | Enum value E.B was added.
            enum E { A }                   | enum E { A @deprecated }          | SAFE      | E.A     | Enum value E.A is now deprecated.
            scalar T                       | input T { a: ID }                 | BREAKING  | T       | Type T changed from scalar to input object.
            union U = A type A { a: ID }   | union U = A ¦ Query type A { a: ID } | DANGEROUS | U    | Type U now includes Query.
            directive @d on FIELD ¦ QUERY  | directive @d on FIELD             | BREAKING  | @d      | Directive @d is no longer allowed on QUERY.
            type R { a: ID }               | type R { a: ID } schema { query: R } | BREAKING | Query | Type Query is no longer the query type.
            """)
    void aChangeHasItsRiskItsCoordinateAndASentence(
            String before, String after, Change.Risk risk, String coordinate, String message) {
        assertThat(SchemaDiff.between(schema(before), schema(after)))
                .singleElement()
                .extracting(Change::risk, change -> change.coordinate().toString(), Change::message)
                .containsExactly(risk, coordinate, message);
    }

    @Test
    void orderAndSpellingAreNoChange() {
        assertThat(SchemaDiff.between(
                        schema("input I { a: ID b: String } type T { x(i: I = {a: 1, b: \"é\"}): ID y: ID }"),
                        schema("type T { y: ID x(i: I = {b: \"\"\"é\"\"\" a: 1}): ID } input I { b: String a: ID }")))
                .isEmpty();
    }

    @Test
    @Tag("interop")
    void gitHubsSchemaIsTheSameAfterARoundThroughIntrospection() throws IOException {
        Schema github = Schemas.fromSdl(Files.readString(Npm.githubSdl())).orThrow();

        assertThat(SchemaDiff.between(
                        github,
                        Schemas.fromIntrospection(Introspection.of(github)).orThrow()))
                .isEmpty();
    }

    private static Schema schema(String types) {
        return Schemas.fromSdl("type Query { id: ID } " + types.replace('¦', '|'))
                .orThrow();
    }
}
