package dev.sextant.mock.generated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sextant.client.Adapter;
import dev.sextant.client.Response;
import dev.sextant.client.ResponseError;
import dev.sextant.client.json.Json;
import dev.sextant.client.json.JsonValue;
import dev.sextant.mock.Operations;
import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DataSettingsTest {
    @Test
    void aFieldsValueWinsOverItsScalarsAndAListHoldsChoices() {
        Adapter shop = withValues("""
                {"DateTime": "2001-01-01T00:00:00Z", "User.updatedAt": "2002-02-02T00:00:00Z", "User.name": ["Ann", "Bo"],
                 "User.tags": ["x", "y"], "User.address": {"city": "Bergen"}, "OrderConnection.totalCount": 3}""");

        JsonValue users = Shop.at(shop, "{ users(limit: 20) { name } }", "users");
        assertThat(users.children()).extracting(user -> user.get("name").text()).containsOnly("Ann", "Bo");
        String me =
                "{ me { createdAt updatedAt tags address { city } orders(first: 9) { totalCount nodes { __typename } } } }";
        assertThat(Json.write(Shop.at(shop, me, "me").toPlain()))
                .isEqualTo(
                        "{\"createdAt\":\"2001-01-01T00:00:00Z\",\"updatedAt\":\"2002-02-02T00:00:00Z\",\"tags\":[\"x\",\"y\"],"
                                + "\"address\":{\"city\":\"Bergen\"},\"orders\":{\"totalCount\":3,\"nodes\":["
                                + String.join(",", Collections.nCopies(3, "{\"__typename\":\"Order\"}")) + "]}}");
        assertThat(Shop.at(withValues("{\"Node.id\": \"one\"}"), "{ me { id } }", "me.id")
                        .text())
                .isEqualTo("one");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"User.nmae": 1}      | the schema has no field, scalar or enum "User.nmae".
            {"User": {}}          | the schema has no field, scalar or enum "User".
            {"User.age": "old"}   | User.age is of type Int, and cannot be "old".
            {"User.tier": "TIN"}  | User.tier is of type Tier!, and cannot be "TIN".
            {"User.name": null}   | User.name is of type String!, and cannot be null.
            """)
    void aSettingThatDoesNotFitTheSchemaIsNamed(String values, String message) {
        assertThatThrownBy(() -> withValues(values)).hasMessage("In the settings of mock data, " + message);
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 0", "0.3, 250, 350", "1, 1000, 1000"})
    void theShareOfNullsTouchesOnlyNullableFields(double share, int least, int most) {
        Adapter shop =
                GeneratedData.adapter(Shop.SCHEMA, new DataSettings(0, Map.of(), share, Duration.ZERO, Map.of()));

        assertThat(Shop.at(shop, "{ users(limit: 1000) { name age } }", "users").children())
                .filteredOn(user -> user.get("age").kind() == JsonValue.Kind.NULL)
                .hasSizeBetween(least, most);
    }

    @Test
    void aFieldFailsBesideTheRestOfTheDataAfterTheDelay() {
        Duration delay = Duration.ofMillis(150);
        Adapter shop = GeneratedData.adapter(
                Shop.SCHEMA,
                new DataSettings(
                        0, Map.of(), 0, delay, Map.of("User.age", "Not telling.", "Subscription.joined", "Closed.")));

        Response response = Operations.run(shop, "{ user(id: 1) { id age } }");
        assertThat(response.toMap().get("data")).hasToString("{user={id=1, age=null}}");
        assertThat(response.errors()).extracting(ResponseError::message).containsExactly("Not telling.");
        assertThat(response.elapsed()).isGreaterThanOrEqualTo(delay);
        assertThat(Operations.events(shop, "subscription { joined { id } }", 2, () -> {}))
                .allMatch(event -> event.contains("\"message\":\"Closed.\""));
    }

    private static Adapter withValues(String json) {
        return GeneratedData.adapter(
                Shop.SCHEMA, new DataSettings(0, Json.parseObject(json), 0, Duration.ZERO, Map.of()));
    }
}
