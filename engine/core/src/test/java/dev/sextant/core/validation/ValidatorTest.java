package dev.sextant.core.validation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.core.Fixtures;
import dev.sextant.core.ast.Document;
import dev.sextant.core.definition.Schemas;
import dev.sextant.core.error.Diagnostic;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.language.Parser;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.source.Location;
import dev.sextant.core.source.Source;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValidatorTest {
    private static final Parsed SHARED = Parser.parse(new Source("shared.graphql", """
            fragment Echo on Query { echo(text: $text) }
            fragment Faulty on Query { nope }
            fragment Clash on Query { echo(count: 2) }
            """));

    @Test
    void theRestOfADocumentIsValidatedAfterASyntaxError() {
        assertThat(rulesAndPlaces("{ echo(text: ) nope }")).containsExactly("Syntax 1:14", "FieldsOnCorrectType 1:16");
        assertThat(rulesAndPlaces("query A { echo(count: 1 }\nquery B { nope }"))
                .containsExactly("Syntax 1:25", "FieldsOnCorrectType 2:11");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "query A {\n  pond {\n    depth\n  echo\n}",
                "query A {\n  pond\n    depth\n  }\n  echo\n}",
                "query A { pond { depth }\nquery B($a: ID!) { node(id: $a) { id } }",
                "query ($a: ID!) { node(id: $a { id } }",
                "query ($a ID!) { node(id: $a) { id } }",
                "query ($a: ) { node(id: $a) { id } }",
                "query ($t: String) { a: echo(text: \"x) b: echo(text: $t) }",
                "{ echo(text: “hello there”) }",
                "{ node(i) { id } }",
                "{ animals(filter: {weight: {fr}}) { id } }",
                "{ ... }",
                "{ sights { ... on } }",
                "{ echo @ }",
                "{ a: }",
                "{ pond { } }",
                "// a comment\n{ echo }",
                "qurey A { ...F }\nfragment F on Query { echo }"
            })
    void aSyntaxErrorBringsNoFindingsInItsWake(String text) {
        assertThat(validate(text)).map(Diagnostic::rule).containsExactly(Diagnostic.SYNTAX);
    }

    @Test
    void columnsCountUtf16Units() {
        Schema schema = Fixtures.schema("type Query { echo(s: String): String }");

        List<Diagnostic> found = Validator.validate(schema, Parser.parseStrict("{ echo(s: \"🙂🙂\") nope }"));

        assertThat(found)
                .singleElement()
                .extracting(error -> error.locations().get(0).column())
                .isEqualTo(19);
    }

    @Test
    void aSharedFragmentUsesTheOperationsVariables() {
        assertThat(rulesAndPlaces("query ($text: String) { ...Echo }")).isEmpty();
        assertThat(validate("{ ...Echo }").get(0).locations())
                .map(Location::toString)
                .containsExactly("GraphQL:1:1", "shared.graphql:1:37");
    }

    @Test
    void aSharedFragmentsFaultIsReportedInItsOwnFileOnly() {
        assertThat(rulesAndPlaces("{ ...Faulty }")).isEmpty();
        assertThat(Validator.validate(Fixtures.ZOO, SHARED, List.of()))
                .map(Diagnostic::rule)
                .containsExactly("FieldsOnCorrectType");
    }

    @Test
    void twoSharedFragmentsConflictWhereTheyMeet() {
        assertThat(rulesAndPlaces("query ($text: String) { ...Echo ...Clash }"))
                .containsExactly("OverlappingFieldsCanBeMerged 1:23");
    }

    @Test
    void aFilesOwnFragmentHidesASharedOne() {
        assertThat(rulesAndPlaces("{ ...Echo } fragment Echo on Query { echo }"))
                .isEmpty();
    }

    @Test
    void afterAThousandFindingsANoteSaysThatThereAreMore() {
        List<Diagnostic> found = validate("{ " + "nope ".repeat(1500) + "}");

        assertThat(found).hasSize(1001);
        assertThat(found.get(1000).message()).isEqualTo("There are more problems; only the first 1,000 are shown.");
    }

    @Test
    void withoutSuggestionsAnUnknownNameIsStillAnError() {
        Schema schema = Schemas.fromSdl("type Query { name: ID }").orThrow();
        Document document = Parser.parse("{ nmae }").document();

        assertThat(Validator.validate(schema, document).get(0).suggestions()).containsExactly("name");
        assertThat(Validator.validateWithoutSuggestions(schema, document))
                .map(Diagnostic::message)
                .containsExactly("Type \"Query\" has no field \"nmae\".");
    }

    private static List<String> rulesAndPlaces(String text) {
        return validate(text).stream()
                .map(found -> found.rule() + " " + found.locations().get(0).line() + ":"
                        + found.locations().get(0).column())
                .toList();
    }

    private static List<Diagnostic> validate(String text) {
        return Validator.validate(
                Fixtures.ZOO, Parser.parse(text), SHARED.document().fragments());
    }
}
