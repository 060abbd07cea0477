package dev.sextant.core.definition;

import static dev.sextant.core.ast.TypeRef.ID;
import static dev.sextant.core.ast.TypeRef.INT;
import static dev.sextant.core.ast.TypeRef.STRING;
import static dev.sextant.core.ast.TypeRef.ref;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sextant.core.Fixtures;
import dev.sextant.core.ast.DirectiveLocation;
import dev.sextant.core.error.GraphQLException;
import dev.sextant.core.execution.Engine;
import dev.sextant.core.language.Parser;
import dev.sextant.core.metadata.Key;
import dev.sextant.core.schema.Schema;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SchemaBuilderTest {
    private static final Key<Integer> COST = Key.named("cost");

    enum Tide {
        HIGH,
        LOW
    }

    record Ferry(String id) {}

    @Test
    void everyKindOfDefinitionCanBeWrittenInCode() {
        Schema schema = Schemas.define(s -> {
            s.description("All of it.");
            s.directive(
                    "owner",
                    d -> d.on(DirectiveLocation.OBJECT, DirectiveLocation.FIELD_DEFINITION)
                            .repeatable()
                            .argument("team", STRING.nonNull()));
            s.scalar("Url").specifiedBy("https://example.com");
            s.enumType("Tide", Tide.class).value("LOW").deprecated("Silted up.");
            s.input("Pick", t -> t.oneOf().field("id", ID).description("The id."));
            s.interfaceType("Node", t -> t.field("id", ID));
            s.object(
                    "Ferry",
                    Ferry.class,
                    t -> t.implement("Node")
                            .directive("owner", Map.of("team", "a\"b"))
                            .field("id", ID));
            s.union("Hit", "Ferry");
            s.query(q -> q.field("find", ref("Hit").nonNull().list())
                    .argument("pick", ref("Pick"))
                    .argument("tide", ref("Tide"), Tide.HIGH));
            s.query(q -> q.extension().field("home", ref("Url")).argument("old", INT, a -> a.deprecated("Unused.")));
        });

        assertThat(Schemas.toDocument(schema)).isEqualTo(Parser.parseStrict("""
                "All of it." schema { query: Query }
                directive @owner(team: String!) repeatable on OBJECT | FIELD_DEFINITION
                scalar Url @specifiedBy(url: "https://example.com")
                enum Tide { HIGH LOW @deprecated(reason: "Silted up.") }
                input Pick @oneOf { "The id." id: ID }
                interface Node { id: ID }
                type Ferry implements Node @owner(team: "a\\"b") { id: ID }
                union Hit = Ferry
                type Query { find(pick: Pick, tide: Tide = HIGH): [Hit!] home(old: Int @deprecated(reason: "Unused.")): Url }
                """));
    }

    @Test
    void codeExtendsSdlAndCarriesMetadata() {
        Schema schema = Schemas.define(s -> {
            s.sdl("type Query { a: Int }");
            s.query(q -> q.extension()
                    .field("cost", INT)
                    .metadata(COST, 5)
                    .resolve((root, context) -> context.field().metadata().get(COST)));
            s.wire(wiring -> wiring.resolve("Query.a", (root, context) -> 1));
        });

        assertThat(Engine.of(schema).execute("{ a cost }").join().data()).isEqualTo(Map.of("a", 1, "cost", 5));
    }

    @Test
    void aFlawInCodeIsAnException() {
        assertThatThrownBy(() -> Schemas.define(s -> s.query(q -> q.field("a", ref("Strng")))))
                .isInstanceOf(GraphQLException.class)
                .hasMessage("There is no type \"Strng\". Did you mean \"String\"?");
        assertThatThrownBy(() -> Schemas.define(s -> s.enumType("a-b", "C")))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageStartingWith("\"a-b\" is not a GraphQL name.");
    }

    @Test
    void bindingToWhatTheSchemaLacksIsAnException() {
        assertThatThrownBy(() -> Fixtures.ZOO.wire(wiring -> wiring.resolve("Query.ecoh", (root, context) -> 1)))
                .hasMessage("The schema has no field \"Query.ecoh\". Did you mean \"Query.echo\"?");
        assertThatThrownBy(() -> Fixtures.ZOO.wire(wiring -> wiring.resolve("Node.id", (root, context) -> 1)))
                .hasMessage("\"Node.id\" is a field of an interface. Bind it on each type that implements it.");
        assertThatThrownBy(() -> Fixtures.ZOO.wire(wiring -> wiring.enumClass("Diet", Tide.class)))
                .hasMessageEndingWith("has no constant for \"Diet.FISH\".");
    }
}
