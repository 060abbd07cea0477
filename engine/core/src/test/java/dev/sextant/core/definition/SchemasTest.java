package dev.sextant.core.definition;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.core.Fixtures;
import dev.sextant.core.Json;
import dev.sextant.core.ast.Directive;
import dev.sextant.core.ast.Document;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.error.Diagnostic;
import dev.sextant.core.error.GraphQLError;
import dev.sextant.core.error.Result;
import dev.sextant.core.execution.Introspection;
import dev.sextant.core.language.Parser;
import dev.sextant.core.print.Printer;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.source.Source;
import dev.sextant.core.traversal.Transformer;
import dev.sextant.core.validation.Validator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SchemasTest {
    @Test
    void sdlSurvivesTheWayThroughIntrospection() {
        Map<String, Object> json = Json.object(
                Json.MAPPER.valueToTree(Introspection.of(Fixtures.ZOO)).toString());
        // Introspection has no place for applied directives other than the specification's.
        Document expected = Transformer.transform(
                Schemas.toDocument(Fixtures.ZOO),
                cursor -> cursor.node() instanceof Directive applied
                                && applied.name().value().equals("tag")
                        ? null
                        : cursor.node());

        assertThat(Parser.parseStrict(
                        Schemas.toSdl(Schemas.fromIntrospection(json).orThrow())))
                .isEqualTo(expected);
    }

    @Test
    void printingMergesExtensionsAndKeepsAppliedDirectives() {
        assertThat(
                        Schemas.toSdl(
                                Fixtures.schema(
                                        "extend type Query @a { c: ID } type Query { b: Int @a } directive @a on OBJECT | FIELD_DEFINITION")))
                .isEqualTo("""
                directive @a on OBJECT | FIELD_DEFINITION

                type Query @a {
                  b: Int @a
                  c: ID
                }
                """);
    }

    @Test
    void aTypeCalledMutationThatIsNoRootStaysNone() {
        String sdl = Schemas.toSdl(
                Fixtures.schema("schema { query: Query } type Query { a: Mutation } type Mutation { a: ID }"));

        assertThat(Fixtures.schema(sdl).rootType(OperationKind.MUTATION)).isNull();
    }

    @Test
    void severalSourcesMakeOneSchemaAndFlawsNameTheirFiles() {
        Result<Schema> result = Schemas.fromSdl(List.of(
                new Source("a", "type Query { a: ID }"), new Source("b", "extend type Query {\n a: Int b: ID }")));

        assertThat(result.orThrow().rootType(OperationKind.QUERY).fields())
                .map(field -> field + ": " + field.type())
                .containsExactly("Query.a: ID", "Query.b: ID");
        assertThat(result.errors())
                .singleElement()
                .extracting(flaw -> flaw.locations().toString())
                .isEqualTo("[a:1:14, b:2:2]");
    }

    @Test
    void undeclaredVendorNamesLoadWithOneWarningEach() {
        Result<Schema> result = Schemas.fromSdl("type Query { lamp: AWSURL @aws_api_key, post: AWSURL @aws_api_key }");

        assertThat(result.errors())
                .map(GraphQLError::message)
                .containsExactly(
                        "Type \"AWSURL\" belongs to AWS AppSync, and the schema does not declare it.",
                        "Directive \"@aws_api_key\" belongs to AWS AppSync, and the schema does not declare it.");
        assertThat(rules(result, "{ lamp }")).isEmpty();
        assertThat(rules(result, "{ lump }")).containsExactly("FieldsOnCorrectType");
    }

    @Test
    void aFederationSubgraphLoads() {
        Result<Schema> result = Schemas.fromSdl(
                "extend schema @link(url: \"x\") extend type Query { lamp: Lamp } type Lamp @key(fields: \"id\") { id: ID! }");

        assertThat(rules(result, "{ lamp { id } }")).isEmpty();
    }

    @Test
    void builtInsMayBeWrittenOutAndKeepTheirMeaning() {
        Result<Schema> result =
                Schemas.fromSdl("scalar Int directive @skip(if: Boolean!) on FIELD type Query { shelf(n: Int): ID }");

        assertThat(result.errors()).isEmpty();
        assertThat(rules(result, "{ shelf(n: \"x\") }")).containsExactly("ValuesOfCorrectType");
    }

    @Test
    void textThatIsNoSchemaIsAFailureThatSaysWhy() {
        assertThat(failure(Schemas.fromSdl("{ a }")))
                .isEqualTo("This holds operations, not a schema: it defines no types.");
        assertThat(failure(Schemas.fromSdl("# nothing"))).isEqualTo("This is not a schema: it defines no types.");
        assertThat(failure(Schemas.fromSdl("type Query { a: }"))).isEqualTo("Expected a type, found \"}\".");
    }

    @Test
    void aBareResultFromAnOldServerLoads() {
        Result<Schema> result = Schemas.fromIntrospection(Json.object("""
                {'queryType': {'name': 'Q'}, 'directives': [{'name': 'live', 'onField': true}], 'types': [
                  {'kind': 'SCALAR', 'name': 'Url', 'specifiedByUrl': 'u'},
                  {'kind': 'OBJECT', 'name': 'Q', 'fields': [{'name': 'a', 'type': {'name': 'Url'}, 'isDeprecated': true,
                    'args': [{'name': 'b', 'type': {'name': 'String'}, 'defaultValue': 'two words'}]}]}]}"""));

        assertThat(Printer.compact(Schemas.toDocument(result.orThrow())))
                .isEqualTo(
                        "schema{query:Q}directive@live on FIELD scalar Url@specifiedBy(url:\"u\")type Q{a(b:String=\"two words\"):Url@deprecated}");
        assertThat(result.errors())
                .map(GraphQLError::message)
                .containsExactly(
                        "In the introspection result, __schema.types[Q].fields[a].args[b].defaultValue must be a GraphQL literal; it was taken as a string.");
    }

    @Test
    void aMalformedResultIsAFailureWithThePath() {
        assertThat(failure(withField("{'name': 'a: ID } type X {', 'type': {'name': 'ID'}}")))
                .isEqualTo("In the introspection result, __schema.types[Q].fields[0].name must be a GraphQL name.");
        assertThat(failure(withField("{'name': 'a', 'type': 7}")))
                .isEqualTo("In the introspection result, __schema.types[Q].fields[a].type must be an object.");
        assertThat(withField("{'name': 'a', 'type': {'kind': 'LIST'}}")
                        .errors()
                        .get(0)
                        .extensions())
                .containsEntry("code", Schemas.TYPE_TOO_DEEP);
    }

    @Test
    void listsDeeperThanTheUsualQueryReachesKeepTheirType() {
        Schema schema = Fixtures.schema("type Query { voxels: [[[[[Int!]!]!]!]!]! }");

        assertThat(Schemas.toSdl(
                        Schemas.fromIntrospection(Introspection.of(schema)).orThrow()))
                .isEqualTo(Schemas.toSdl(schema));
    }

    private static Result<Schema> withField(String field) {
        return Schemas.fromIntrospection(Json.object(
                "{'data': {'__schema': {'types': [{'kind': 'OBJECT', 'name': 'Q', 'fields': [" + field + "]}]}}}"));
    }

    private static String failure(Result<Schema> result) {
        assertThat(result.isSuccess()).isFalse();
        return result.errors().get(0).message();
    }

    private static List<String> rules(Result<Schema> schema, String operation) {
        return Validator.validate(schema.orThrow(), Parser.parseStrict(operation)).stream()
                .map(Diagnostic::rule)
                .toList();
    }
}
