package dev.sextant.app.desktop.results.frame;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.AtTheWindow;
import dev.sextant.app.desktop.platform.toolkit.Prompts;
import dev.sextant.peers.Exchange;
import dev.sextant.peers.Peer;
import dev.sextant.peers.ScriptedServer;
import java.io.IOException;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;

class ResultPaneTest extends AtTheWindow {
    @Test
    void anErrorLeadsToItsPlaceInTheText() {
        try (Peer server = Peer.graphqlJava()) {
            aimAt(server.url(), "{\n  greet\n  spill\n}");
            robot.run("200");
            assertThat(robot.text("#show-errors")).isEqualTo("Errors | 1");

            robot.click("#show-errors");
            assertThat(robot.text("#errors")).contains("at spill", "Ln 3, Col 3");
            robot.click(".problem-link");

            assertThat(robot.focused()).isEqualTo("operation");
            assertThat(robot.read(() -> robot.area("operation").getSelectedText()))
                    .isEqualTo("spill");
        }
    }

    @Test
    void eventsAreListedAboveTheChosenOne() {
        try (Peer server = Peer.graphqlJava()) {
            aimAt(server.url(), "subscription { count(to: 3) }");
            robot.run("Ended");
            assertThat(robot.text("#resultFigures")).isEqualTo("3 events");
            assertThat(robot.json()).contains("\"count\": 3");

            robot.click("{\"count\":2}");

            assertThat(robot.json()).contains("\"count\": 2");
        }
    }

    @Test
    void closingATabEndsItsSubscription() {
        try (Peer server = Peer.graphqlJava()) {
            aimAt(server.url(), "subscription { count }");
            robot.run("Live");
            server.awaitActiveSubscriptions(1);
            robot.prompts.answers.add(Prompts.Unsaved.DISCARD);

            robot.shortcut(KeyCode.W);

            server.awaitActiveSubscriptions(0);
        }
    }

    @Test
    void aLargeReplyKeepsItsDigitsAndDrawsOnlyWhatIsInView() throws IOException {
        String reply = "{\"data\":{\"all\":[" + "1.00000000000000000007,".repeat(400_000) + "9007199254740993]}}";
        try (ScriptedServer server = ScriptedServer.replying(200, "application/json", reply)) {
            aimAt(server.url(), "{ all }");
            robot.run("200");
            assertThat(robot.text("#resultFigures")).endsWith("9.2 MB");

            robot.shortcut(KeyCode.DIGIT6);
            robot.keys(KeyCode.END);

            List<Text> drawn = robot.read(() -> robot.lookup("#json .number").queryAllAs(Text.class).stream()
                    .toList());
            assertThat(drawn)
                    .hasSizeLessThan(60)
                    .extracting(Text::getText)
                    .contains("1.00000000000000000007", "9007199254740993");
        }
    }

    @Test
    void aValueIsCopiedByDoubleClick() throws IOException {
        try (ScriptedServer server = ScriptedServer.replying(200, "application/json", "{\"data\":{\"id\":\"B-17\"}}")) {
            aimAt(server.url(), "{ id }");
            robot.run("200");
            Node value = robot.read(() -> robot.lookup("#json .string").query());

            robot.interact(() -> value.fireEvent(doubleClickOn(value)));
            robot.shortcut(KeyCode.C);

            robot.await(
                    "the value on the clipboard",
                    () -> "B-17".equals(Clipboard.getSystemClipboard().getString()));
        }
    }

    @Test
    void aRefusedConnectionIsExplainedWithAWayOut() {
        aimAt(ScriptedServer.closedUrl(), "{ hours }");

        robot.run("Failed");

        assertThat(robot.text("#failure")).contains("127.0.0.1", "Run Again");
        robot.click("Edit Endpoint");
        assertThat(robot.focused()).isEqualTo("endpoint");
    }

    @Test
    void aReplyThatIsNotGraphQlIsExplained() throws IOException {
        try (ScriptedServer server = ScriptedServer.replying(200, "text/html", "<html><title>Sign in</title></html>")) {
            aimAt(server.url(), "{ hours }");

            robot.run("Failed");

            assertThat(robot.text("#failure")).contains("Sign in", "Edit Headers");
        }
    }

    @Test
    void aServerThatDoesNotAnswerFreezesNothing() throws IOException {
        try (ScriptedServer server = ScriptedServer.playing(Exchange::stall)) {
            aimAt(server.url(), "{ hours }");
            robot.run("Running");

            robot.write(" # typed meanwhile");
            robot.click("#cancel");

            assertThat(robot.code("operation")).isEqualTo("{ hours } # typed meanwhile");
            assertThat(robot.text("#resultStatus")).isEqualTo("Stopped");
        }
    }

    @Test
    void faultyVariablesAreMarkedAndStopTheRunAtTheirPlace() {
        robot.paste("{ hours }");
        robot.click("#variables");
        robot.paste("{\n  \"a\": 1\n  \"b\": 2\n}");
        assertThat(robot.styled("variables", "key")).contains("\"a\"");
        assertThat(robot.styled("variables", "squiggle-error")).containsExactly("\"");
        robot.click("#problemCount");
        assertThat(robot.text("#problems")).endsWith("Variables, Ln 3, Col 3");

        robot.run("Failed");
        robot.click("Go to Error");

        assertThat(robot.focused()).isEqualTo("variables");
        assertThat(robot.read(() -> robot.area("variables").getCaretPosition())).isEqualTo(13);
    }

    private void aimAt(String url, String operation) {
        robot.shortcut(KeyCode.L);
        robot.paste(url);
        robot.shortcut(KeyCode.DIGIT2);
        robot.paste(operation);
    }

    /** Made by hand, since two clicks of a robot on a busy machine may be too far apart to count as one. */
    private static MouseEvent doubleClickOn(Node node) {
        Point2D at = node.localToScene(
                node.getLayoutBounds().getCenterX(), node.getLayoutBounds().getCenterY());
        return new MouseEvent(
                MouseEvent.MOUSE_PRESSED,
                at.getX(),
                at.getY(),
                0,
                0,
                MouseButton.PRIMARY,
                2,
                false,
                false,
                false,
                false,
                true,
                false,
                false,
                false,
                false,
                true,
                null);
    }
}
