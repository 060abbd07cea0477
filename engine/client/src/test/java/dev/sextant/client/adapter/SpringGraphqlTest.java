package dev.sextant.client.adapter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.client.WireEvent;
import dev.sextant.peers.Peer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against Spring for GraphQL. It takes seconds to start, so one test asks all of each configuration. */
@Tag("interop")
class SpringGraphqlTest {
    @ParameterizedTest
    @CsvSource({"false, 200", "true, 101"})
    void operationsRunAndAutoFindsTheEventsWithOrWithoutAWebSocket(boolean webSocket, int status) {
        try (Peer spring = Peer.springBoot(webSocket)) {
            assertThat(Recording.of(spring.url(), "{ greet(name: \"Åsa\") }").text())
                    .isEqualTo("{\"data\":{\"greet\":\"Hello, Åsa!\"}}");
            assertThat(Recording.of(spring.url(), "mutation { pour(cups: 2) }").text())
                    .isEqualTo("{\"data\":{\"pour\":2}}");

            Recording two = Recording.of(spring.url(), "subscription { count(to: 2) }");
            assertThat(two.story())
                    .containsExactly("Accepted", "{\"data\":{\"count\":1}}", "{\"data\":{\"count\":2}}", "Completed");
            assertThat(two.traced(WireEvent.Answered.class))
                    .extracting(WireEvent.Answered::status)
                    .endsWith(status);
            assertThat(Recording.of(spring.url(), "subscription { nope }")
                            .response()
                            .errors()
                            .get(0)
                            .message())
                    .contains("nope");

            Recording endless =
                    Recording.of(spring.url(), "subscription { count }").awaitEvents(3);
            spring.awaitActiveSubscriptions(1);
            endless.cancel();
            spring.awaitActiveSubscriptions(0);
        }
    }
}
