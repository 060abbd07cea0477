package dev.sextant.app.desktop.results.frame;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.client.json.JsonValue;
import dev.sextant.peers.Conditions;
import dev.sextant.peers.ScriptedSocket;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.IntStream;
import javafx.scene.shape.Polyline;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class EventsPaneTest extends AtTheResult {
    private static final String HANG_UP = "";

    private final BlockingQueue<String> outgoing = new LinkedBlockingQueue<>();

    @BeforeEach
    void subscribe() {
        aimAtServer(exchange -> {
            ScriptedSocket socket = exchange.upgrade().acknowledge();
            try {
                for (String next = outgoing.take(); !next.equals(HANG_UP); next = outgoing.take()) {
                    socket.send("{\"id\":\"1\",\"type\":\"next\",\"payload\":{\"data\":" + next + "}}");
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });
        type("subscription { tide { n m } }");
        robot.run("Live");
        send(1, 3);
    }

    @AfterEach
    void hangUp() {
        outgoing.add(HANG_UP);
    }

    @Test
    void eventsArePausedFollowedAndCleared() {
        assertThat(robot.text("#events"))
                .matches("(?s) +1 \\| \\d\\d:\\d\\d:\\d\\d\\.\\d{3} \\| \\{\"tide\":\\{\"n\":1,.*");
        robot.click("#pauseEvents");
        send(4, 5);
        assertThat(robot.text("#resultFooter")).isEqualTo("5 events · paused, 2 new");
        assertThat(robot.text("#events")).doesNotContain("\"n\":4");
        robot.click("#pauseEvents");
        assertThat(robot.json()).contains("\"n\": 5");

        robot.click("#followEvents");
        send(6, 6);
        assertThat(robot.json()).contains("\"n\": 5");
        command("followEvents");
        assertThat(robot.json()).contains("\"n\": 6");

        robot.click("#clearEvents");
        assertThat(robot.text("#resultFooter")).isEqualTo("No events");
        assertThat(robot.json()).isEmpty();
    }

    @Test
    void theFilterChoosesTheEventsOfTheListTheTableAndTheExports() throws IOException {
        filter("$.data[?@.n > 1]");
        robot.awaitText("#resultFooter", "3 events · 2 matches");
        assertThat(robot.text("#events")).contains("\"n\":2").doesNotContain("\"n\":1");

        robot.click("#show-table");
        send(4, 4);
        robot.await("the new row", () -> rowsOf("#table .grid-cell", " ").size() == 4);
        assertThat(robot.read(() -> rowsOf("#table .grid-cell", " ")))
                .map(row -> row.replaceAll("20[-\\d]+ [\\d:.]+", "T"))
                .containsExactly("# received at tide.n tide.m", "2 T 2 -2.50", "3 T 3 -3.50", "4 T 4 -4.50");
        assertThat(exported("exportCsv"))
                .matches("\uFEFF#,received at,tide.n,tide.m\r\n(\\d,[-\\d :.]+,\\d,-\\d.50\r\n){3}");
        assertThat(exported("exportLines").lines()).hasSize(3).allMatch(line -> line.startsWith("{\"receivedAt\":"));
        assertThat(JsonValue.of(exported("exportResult"))
                        .find(List.of(2, "data", "tide", "m"))
                        .text())
                .isEqualTo("-4.50");
    }

    @Test
    void theChartDrawsAnyNumericFieldAsEventsCome() {
        robot.click("#show-chart");
        robot.awaitText("#chartFigures", "Latest 3 · lowest 1 · highest 3");
        robot.click("#chartField");
        robot.click("tide.m");
        send(4, 4);

        robot.awaitText("#chartFigures", "Latest -4.50 · lowest -4.50 · highest -1.50");
        List<Double> corners = robot.read(() ->
                List.copyOf(robot.lookup(".chart-line").queryAs(Polyline.class).getPoints()));
        assertThat(corners).hasSize(8);
        assertThat(List.of(corners.get(1), corners.get(3), corners.get(5), corners.get(7)))
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Test
    void aFloodIsRecordedWholeWhileTheListDropsTheOldest() throws IOException {
        Path file = folder.resolve("events.jsonl");
        robot.prompts.files.add(file);
        robot.click("#recordEvents");
        send(4, 12_500);

        assertThat(robot.text("#resultFooter"))
                .isEqualTo("12,500 events, first 2,500 dropped · recording to events.jsonl");
        robot.click("#recordEvents");
        Conditions.await(
                "the last line", () -> Files.exists(file) && linesOf(file).size() == 12_500);
        assertThat(linesOf(file).get(0)).endsWith("\"data\":{\"tide\":{\"n\":1,\"m\":-1.50}}}");
    }

    @Test
    void aLostConnectionIsShownAndLeavesAMarkInTheList() {
        outgoing.add(HANG_UP);
        Conditions.await("a second connection", () -> server.exchanges().size() == 2);
        send(4, 4);

        assertThat(robot.text("#resultStatus")).isEqualTo("Live");
        assertThat(robot.text("#resultFooter")).endsWith(" events · 1 gap");
        assertThat(robot.text("#events")).containsOnlyOnce("after a gap").contains("after a gap | {\"tide\":{\"n\":4");
    }

    private void send(int first, int last) {
        IntStream.rangeClosed(first, last)
                .forEach(n -> outgoing.add("{\"tide\":{\"n\":%1$d,\"m\":-%1$d.50}}".formatted(n)));
        robot.awaitText("#resultFigures", String.format(Locale.ROOT, "%,d events", last));
    }

    private static List<String> linesOf(Path file) {
        try {
            return Files.readAllLines(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
