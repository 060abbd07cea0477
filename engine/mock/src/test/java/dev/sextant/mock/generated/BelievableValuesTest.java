package dev.sextant.mock.generated;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.client.Adapter;
import dev.sextant.client.json.Json;
import dev.sextant.client.json.JsonValue;
import dev.sextant.client.jsonpath.JsonPath;
import dev.sextant.core.definition.Schemas;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.InputValue;
import dev.sextant.core.schema.ObjectType;
import dev.sextant.core.schema.Schema;
import dev.sextant.mock.Operations;
import dev.sextant.peers.Npm;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BelievableValuesTest {
    private final Adapter shop = GeneratedData.adapter(Shop.SCHEMA, 3);

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            name                            ; name            ; [A-Z]\\S+ [A-Z]\\S+
            email                           ; email           ; [a-z]+\\.[a-z]+@example\\.com
            login                           ; login           ; [a-z]+
            avatarUrl                       ; avatarUrl       ; https://example\\.com/images/[a-z-]+\\.png
            phone                           ; phone           ; \\+1\\d{3}55501\\d\\d
            age                             ; age             ; [1-7]\\d
            address { zip }                 ; address.zip     ; \\d{5}
            address { street }              ; address.street  ; \\d+ .+
            address { lat }                 ; address.lat     ; -?[0-7]?\\d\\.\\d+
            orders(first: 1) { nodes { price } } ; orders.nodes[0].price ; \\d+\\.\\d\\d
            aws { date }                    ; aws.date        ; 20\\d\\d-\\d\\d-\\d\\d
            aws { time }                    ; aws.time        ; \\d\\d:\\d\\d:\\d\\d
            aws { dateTime }                ; aws.dateTime    ; 20[-\\d]{8}T[:\\d]{8}Z
            aws { stamp }                   ; aws.stamp       ; 1\\d{9}
            aws { mail }                    ; aws.mail        ; [a-z.]+@example\\.com
            aws { json }                    ; aws.json        ; \\{"label":"[a-z ]+"}
            aws { url }                     ; aws.url         ; https://example\\.com/[a-z-]+
            aws { tel }                     ; aws.tel         ; \\+\\d{11}
            aws { ip }                      ; aws.ip          ; 192\\.0\\.2\\.\\d+
            """)
    void aValueSuitsItsNameAndItsScalar(String selection, String path, String pattern) {
        JsonValue users = Shop.at(shop, "{ users(limit: 60) { " + selection + " } }", "users");

        assertThat(users.children())
                .hasSize(60)
                .extracting(user ->
                        JsonPath.parse("$." + path).first(user).orElseThrow().text())
                .allMatch(text -> text.matches(pattern), pattern)
                .satisfies(texts -> assertThat(Set.copyOf(texts)).hasSizeGreaterThan(10));
    }

    @Test
    void theValuesOfOneObjectAgree() {
        String document = """
                { users(limit: 50) { name firstName lastName email createdAt updatedAt
                  orders(first: 1) { nodes { buyerId buyer { id } } } } }""";

        for (JsonValue user : Shop.at(shop, document, "users").children()) {
            String first = user.get("firstName").text();
            assertThat(user.get("name").text())
                    .isEqualTo(first + " " + user.get("lastName").text());
            assertThat(user.get("email").text())
                    .startsWith(first.toLowerCase(Locale.ROOT).replaceAll("\\W", "") + ".");
            assertThat(user.get("createdAt").text())
                    .isLessThan(user.get("updatedAt").text());
            JsonValue order = user.find(List.of("orders", "nodes", 0));
            assertThat(order.get("buyerId").text())
                    .isEqualTo(order.get("buyer").get("id").text());
        }
    }

    @ParameterizedTest
    @CsvSource({"users(limit: 500), user", "parts(first: 500), part", "crates(first: 500), crate"})
    void idsInAListDifferAndEachLeadsToTheSameObject(String list, String lookup) {
        JsonValue items = Shop.at(shop, "{ items: " + list + " { id name } }", "items");

        assertThat(items.children())
                .extracting(item -> item.get("id").text())
                .hasSize(500)
                .doesNotHaveDuplicates();
        JsonValue seventh = items.get(7);
        String id = Json.write(seventh.get("id").toPlain());
        assertThat(Shop.at(shop, "{ one: " + lookup + "(id: " + id + ") { id name } }", "one")
                        .toPlain())
                .isEqualTo(seventh.toPlain());
    }

    @Test
    void anObjectHasWhatItWasLookedUpByAndKeepsItUnderItsId() {
        assertThat(Shop.at(shop, "{ part(id: 5) { id } }", "part.id").text()).isEqualTo("5");
        assertThat(Shop.at(shop, "{ user(id: 5) { id } }", "user.id").text()).isEqualTo("5");

        JsonValue user = Shop.at(shop, "{ user(login: \"åsa\") { id login name } }", "user");
        assertThat(user.get("login").text()).isEqualTo("åsa");
        String again =
                "{ nodes(ids: [\"Order-1\", \"%s\"]) { ... on User { id login name } ... on Order { __typename } } }";
        assertThat(Shop.at(shop, again.formatted(user.get("id").text()), "nodes")
                        .toPlain())
                .isEqualTo(List.of(Map.of("__typename", "Order"), user.toPlain()));
    }

    @Test
    void aMutationEchoesTheInputThatFits() {
        String update = """
                mutation { updateUser(id: 9, patch: {name: "Åsa", age: "old", phone: null, tier: GOLD, tags: ["a"],
                                                     address: {city: "Tromsø"}}) {
                  id name phone tier tags address { city } age } }""";
        assertThat(Json.write(Shop.at(shop, update, "updateUser").toPlain()))
                .matches(Pattern.quote(
                                "{\"id\":\"9\",\"name\":\"Åsa\",\"phone\":null,\"tier\":\"GOLD\",\"tags\":[\"a\"],"
                                        + "\"address\":{\"city\":\"Tromsø\"},\"age\":")
                        + "\\d+}");

        String place = """
                mutation { placeOrder(input: {note: "Soon", buyerId: "User-7", clientMutationId: "c"}) {
                  clientMutationId order { note buyer { name } } } }""";
        String buyer =
                Shop.at(shop, "{ user(id: \"User-7\") { name } }", "user.name").text();
        assertThat(Shop.at(shop, place, "placeOrder").toPlain())
                .isEqualTo(Map.of(
                        "clientMutationId", "c", "order", Map.of("note", "Soon", "buyer", Map.of("name", buyer))));
    }

    @Test
    void eventsHaveWhatWasSubscribedTo() {
        assertThat(Operations.events(shop, "subscription { joined(tier: GOLD) { tier name } }", 2, () -> {}))
                .doesNotHaveDuplicates()
                .allMatch(event -> event.contains("\"tier\":\"GOLD\""));
    }

    @Test
    @Tag("interop")
    void everyFieldOfGitHubsObjectsIsAnsweredWithoutErrorsOrNulls() throws IOException {
        Schema github = Schemas.fromSdl(Files.readString(Npm.githubSdl())).orThrow();
        Adapter adapter = GeneratedData.adapter(github, 0);
        List<ObjectType> types = ((CompositeType) github.type("Node")).possibleTypes();

        assertThat(types).hasSizeGreaterThan(200);
        for (ObjectType type : types) {
            String fields = type.fields().stream()
                    .filter(field -> field.arguments().stream().noneMatch(InputValue::isRequired))
                    .map(field -> field.name() + (field.type().named().isLeaf() ? "" : " { __typename }"))
                    .collect(Collectors.joining(" "));
            JsonValue node = Shop.at(
                    adapter, "{ node(id: \"%1$s-1\") { ... on %1$s { %2$s } } }".formatted(type, fields), "node");
            assertThat(node.children())
                    .as(type.name())
                    .isNotEmpty()
                    .noneMatch(value -> value.kind() == JsonValue.Kind.NULL);
        }
    }
}
