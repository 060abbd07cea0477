package dev.sextant.app.desktop.state.runs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.client.WireEvent;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RequestLogTest {
    private final RequestLog transcript = new RequestLog();

    @Test
    void anEndlessStreamKeepsItsStartAndItsLatestFrames() {
        for (int i = 0; i < 5_000; i++) {
            transcript.add(new WireEvent.Message(false, "n" + i, Duration.ofMillis(i)));
        }

        RequestLog.LogSnapshot view = transcript.view();
        assertThat(view.lines()).hasSize(1_200);
        assertThat(RequestLogLine.join(view.lines().subList(199, 201))).isEqualTo("↓ 0.199 s n199\n↓ 4.000 s n4000");
        assertThat(view.dropped()).isEqualTo(3_800);
    }

    @Test
    void aLongBodyIsPartedBetweenCharactersAndCopiedWhole() {
        String body = "x" + "🙂".repeat(2_500);
        transcript.add(new WireEvent.Sent(List.of("A: b: c"), body));

        List<RequestLogLine> lines = transcript.view().lines();
        assertThat(lines)
                .hasSize(4)
                .noneMatch(line -> Character.isLowSurrogate(line.text().charAt(0)));
        assertThat(RequestLogLine.join(lines)).isEqualTo("A: b: c\n" + body);
    }

    @Test
    void theTimingsAreThoseOfTheLastHop() {
        transcript.add(new WireEvent.Started("POST", "http://a/gql"));
        transcript.add(new WireEvent.Timed(WireEvent.Phase.DNS, Duration.ofMillis(5)));
        transcript.add(new WireEvent.Started("POST", "http://a/gql/"));
        transcript.add(new WireEvent.Timed(WireEvent.Phase.CONNECT, Duration.ofMillis(7)));

        assertThat(transcript.view().timings()).isEqualTo(Map.of(WireEvent.Phase.CONNECT, Duration.ofMillis(7)));
        assertThat(RequestLogLine.join(transcript.view().lines())).isEqualTo("POST http://a/gql\nPOST http://a/gql/");
    }
}
