package dev.sextant.core.differential;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.sextant.core.Fixtures;
import dev.sextant.core.Json;
import dev.sextant.core.ast.Document;
import dev.sextant.core.definition.Schemas;
import dev.sextant.core.error.Diagnostic;
import dev.sextant.core.error.Result;
import dev.sextant.core.execution.Introspection;
import dev.sextant.core.generation.Dice;
import dev.sextant.core.language.Parser;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.internal.Prelude;
import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.schema.SchemaRules;
import dev.sextant.core.validation.internal.sdl.SdlIndex;
import dev.sextant.core.validation.internal.sdl.SdlRules;
import dev.sextant.peers.Npm;
import dev.sextant.peers.Oracle;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("interop")
class SchemasAgainstGraphqlJsTest {
    private static final List<String> SDL_FAULTS = List.of(
            "schema { query: Pond }",
            "extend schema { mutation: Pond }",
            "scalar Date scalar Date",
            "enum E { A B A } extend enum Diet { FISH }",
            "type T { a: Int a: Int } extend input Range { to: Int }",
            "type U { a(x: Int, x: Int, x: ID): Int } directive @d(x: Int, x: Int) on FIELD",
            "directive @e on FIELD directive @e on QUERY",
            "type V implements Nope { a(b: Nop): [No!] } union W = None",
            "scalar S @nope enum F @tag(name: \"\") { A @oneOf }",
            "extend scalar Date @specifiedBy(url: \"\") type X { a: Int @deprecated @deprecated }",
            "extend type Ghost { a: Int } extend enum Sight { A }",
            "type Y { a: Int @deprecated(why: \"\") }",
            "type Z @tag(name: \"\", name: \"\") { a(f: Filter = {name: \"\", name: \"\"}): Int }",
            "scalar R @specifiedBy");

    private static final List<String> SCHEMA_FAULTS = List.of(
            "directive @__d(a: Pond, b: Int! @deprecated, c: Int = \"\") on FIELD",
            "type __T { __a(__b: Int): Int } enum __E { __A } input __I { __a: Int }",
            "type A interface B input C enum D union E",
            "type F { a: Filter b(x: Pond, y: Int! @deprecated): Int }",
            "type G { a(x: Range = {to: \"far\", by: 1}, y: [Diet!] = [FISH, null, CAKE], z: Pick = {}): Int }",
            "type H implements Pond & Node & Node { id: ID! } interface I implements I { a: Int }",
            "type J implements Animal { id: ID name(upper: Int, x: Int!): String @deprecated friends: [Animal!] }",
            "interface K implements L { a: Int } interface L implements K { a: Int }",
            "union M = Otter | Otter | Node",
            "input N { a: Pond b: Int! @deprecated }",
            "input O @oneOf { a: Int! b: Int = 1 }",
            "input P { q: Q! } input Q { p: P! q: Q! } input R @oneOf { r: R }",
            "input S { t: T = {} } input T { s: [S] = [{}] } input U { u: U = {} }");

    @Test
    void everySdlRuleFiresWhereItDoesInGraphqlJs() throws IOException {
        List<String> texts = combinations(SDL_FAULTS);
        texts.add(Fixtures.githubSdl());

        List<List<String>> theirs = Oracle.ask("validateSdl", "", texts);

        Oracle.assertAgreement(texts, theirs, text -> {
            Document document = Parser.parseStrict(text);
            return Findings.of(SdlRules.ALL, new SdlIndex(Schema.unchecked(document), document)).stream()
                    .map(Answers::finding)
                    .toList();
        });
        assertThat(theirs.stream()
                        .flatMap(List::stream)
                        .map(finding -> finding.replaceAll(" .*", ""))
                        .distinct())
                .hasSameSizeAs(SdlRules.ALL);
    }

    @Test
    void everySchemaCheckFiresWhereItDoesInGraphqlJs() throws IOException {
        List<String> texts = combinations(SCHEMA_FAULTS);
        texts.addAll(List.of(
                "type A { a: Int }",
                "schema { mutation: A } type A { a: Int }",
                "enum Query { A }",
                "schema { query: A mutation: A subscription: B } type A { a: Int } scalar B"));
        Set<String> fired = new HashSet<>();

        Oracle.assertAgreement(texts, Oracle.ask("validateSchema", "", texts), text -> {
            List<Diagnostic> found = Findings.of(SchemaRules.ALL, Schema.unchecked(Parser.parseStrict(text)));
            found.forEach(diagnostic -> fired.add(diagnostic.rule()));
            return found.stream().map(Answers::places).toList();
        });
        assertThat(fired).hasSameSizeAs(SchemaRules.ALL);
    }

    @Test
    void introspectionDescribesASchemaAsGraphqlJsDoes() throws IOException {
        Map<String, Object> theirs = Json.object(
                Oracle.ask("introspect", "", List.of(Fixtures.ZOO_SDL)).get(0).get(0));

        assertThat(ownTypes(Introspection.of(Fixtures.ZOO))).isEqualTo(ownTypes(theirs));
        assertThat(Introspection.of(Schemas.fromIntrospection(theirs).orThrow()))
                .isEqualTo(Introspection.of(Fixtures.ZOO));
    }

    @Test
    void githubsSchemaLoadsFromBothFilesWithItsKnownFlaws() throws IOException {
        Result<Schema> sdl = Schemas.fromSdl(Fixtures.githubSdl());
        Result<Schema> json = Schemas.fromIntrospection(Json.object(Files.readString(Npm.githubJson())));

        assertThat(sdl.errors())
                .filteredOn(flaw -> flaw.message().contains("more than once"))
                .hasSize(2)
                .allMatch(flaw -> flaw.locations().size() == 2);
        assertThat(json.errors()).hasSize(9).allMatch(flaw -> flaw.message().contains("is deprecated, but"));
        for (Schema schema : List.of(sdl.orThrow(), json.orThrow())) {
            Map<String, Object> introspected = Introspection.of(schema);
            String printed =
                    Schemas.toSdl(Schemas.fromIntrospection(introspected).orThrow());
            assertThat(Introspection.of(Schemas.fromSdl(printed).orThrow()).equals(introspected))
                    .isTrue();
        }
    }

    /** The zoo with each fault alone, and with seeded mixes of them. */
    private static List<String> combinations(List<String> faults) {
        List<String> texts = new ArrayList<>();
        faults.forEach(fault -> texts.add(Fixtures.ZOO_SDL + fault));
        for (int seed = 0; seed < 50; seed++) {
            Random random = Dice.seeded(seed);
            texts.add(Fixtures.ZOO_SDL
                    + faults.stream().filter(fault -> random.nextInt(3) == 0).collect(Collectors.joining("\n")));
        }
        return texts;
    }

    /** The built-in types are left out, as their descriptions are our own. */
    private static Map<String, JsonNode> ownTypes(Map<String, Object> introspection) {
        Map<String, JsonNode> types = new TreeMap<>();
        Json.MAPPER
                .valueToTree(introspection)
                .at("/__schema/types")
                .forEach(type -> types.put(type.get("name").asText(), type));
        types.keySet().removeAll(Prelude.types().keySet());
        return types;
    }
}
