package dev.sextant.app.desktop.results.frame;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.client.json.JsonValue;
import dev.sextant.peers.Conditions;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class PagesPaneTest extends AtTheResult {
    @Test
    void pagingIsOfferedAddedAndFollowedToTheEnd() {
        type("{ port(code: \"BGO\") { ships(first: 2, status: MOORED) { nodes { name } } } }");
        robot.run("OK");
        robot.click("#show-table");
        robot.awaitText("#addPaging", "Add Paging");

        robot.shortcut(KeyCode.SHIFT, KeyCode.N);
        robot.click("Add Paging and Run");
        robot.awaitText("#resultFooter", "2 rows · more pages");
        assertThat(robot.code("operation")).contains("$after: String", "after: $after", "hasNextPage", "endCursor");

        robot.click("#nextPage");
        robot.awaitText("#resultFooter", "4 rows · 2 pages, and more");
        command("allPages");
        robot.awaitText("#resultFooter", "7 rows · all 4 pages");
        awaitTable("name", "Albatross", "Borealis", "Cormorant", "Dawn Star", "Eider", "Fulmar", "Gannet");

        robot.shortcut(KeyCode.DIGIT9);
        robot.awaitText("#runs", "{ port }");
        assertThat(robot.read(() ->
                        robot.lookup("#runs").<ListView<?>>query().getItems().size()))
                .as("one before paging was added, and one for all pages")
                .isEqualTo(2);
        robot.paste("Gannet");
        robot.await(
                "the search to find the last page",
                () -> robot.lookup("#runs").<ListView<?>>query().getItems().size() == 1);
    }

    @Test
    void theFocusGoesToTheResultWhenAButtonForPagesGoesAway() {
        type("{ port(code: \"BGO\") { ships(first: 2, status: MOORED) { nodes { name } } } }");
        robot.run("OK");

        for (String button : List.of("#addPaging", "#allPages")) {
            robot.click("#operation");
            robot.click(button);
            robot.awaitText("#resultFooter", button.equals("#allPages") ? "all 4 pages" : "more pages");

            assertThat(robot.focused()).isEqualTo("json");
        }
    }

    @Test
    void aFailureAStopAndTheLimitEachKeepWhatHasCome() {
        AtomicInteger served = new AtomicInteger();
        aimAtServer(exchange -> {
            int n = served.incrementAndGet();
            if (n == 3) {
                exchange.reply(503, "Busy");
            } else if (n == 5) {
                exchange.stall();
            } else {
                exchange.reply(
                        200,
                        "{\"data\":{\"a\":{\"nodes\":[%1$d],\"pageInfo\":{\"hasNextPage\":true,\"endCursor\":\"%1$d\"}}}}"
                                .formatted(n));
            }
        });
        type("query($c: String) { a(after: $c) { nodes pageInfo { hasNextPage endCursor } } }");
        robot.run("200");
        robot.awaitText("#resultFooter", "more pages");

        command("allPages");
        robot.awaitText("#failure", "Page 3 failed. The pages before it are kept.");
        assertThat(nodes()).isEqualTo("[1,2]");

        command("allPages");
        robot.awaitText("#resultFooter", "fetching page 4…");
        Conditions.await("the request that stalls", () -> served.get() == 5);
        robot.click("#stopPaging");
        robot.awaitText("#resultFooter", "3 pages, and more");
        assertThat(nodes()).isEqualTo("[1,2,4]");

        robot.click(robot.read(() -> robot.lookup("#allPages .arrow-button").<Node>query()));
        robot.click("Up to 10 More Pages");
        robot.awaitText("#resultFooter", "stopped at the limit, after 13 pages");
        assertThat(nodes()).isEqualTo("[1,2,4,6,7,8,9,10,11,12,13,14,15]");
    }

    private String nodes() {
        return JsonValue.of(robot.json()).find(List.of("data", "a", "nodes")).text(100);
    }
}
