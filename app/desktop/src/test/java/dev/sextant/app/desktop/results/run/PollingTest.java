package dev.sextant.app.desktop.results.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.Bookshop;
import dev.sextant.app.desktop.InBookshop;
import dev.sextant.app.desktop.WindowRobot;
import dev.sextant.app.storage.UserData;
import dev.sextant.peers.OrdersGateway;
import dev.sextant.peers.OrdersProject;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class PollingTest extends InBookshop {
    @Test
    void aQueryIsPolledWithTheDiffFollowingAndOnlyChangesInTheHistory() {
        shop.replace("sextant.yaml", "    variables:", "    captures: {hours: $.data.hours}\n    variables:");
        try (WindowRobot robot = shop.open()) {
            robot.paste("query Hours { hours }");
            poll(robot, "1");
            robot.awaitText("#polling", "Polling Hours every second");
            robot.awaitText("#right", "No changes");
            robot.awaitText("#news", "{{hours}}");
            robot.click("Dismiss");

            robot.shortcut(KeyCode.DIGIT2);
            robot.paste("mutation Hours { login { id } }");
            shop.reply = "{\"data\":{\"hours\":\"closed\"}}";
            robot.awaitText("#right", "− \"9 to 5\" | + \"closed\"");
            awaitMoreRequests(robot, 2);
            assertThat(robot.text("#right")).contains("− \"9 to 5\" | + \"closed\"");
            assertThat(robot.focused()).isEqualTo("operation");
            assertThat(robot.text("#news")).isEmpty();
            assertThat(shop.server.exchanges())
                    .allSatisfy(sent -> assertThat(sent.body()).contains("query Hours { hours }"));

            robot.click("#stop");
            assertThat(robot.text("#polling")).isEmpty();
            robot.shortcut(KeyCode.DIGIT9);
            robot.awaitText("#runs", "Hours");
            assertThat(robot.text("#runs").split("Hours", -1)).hasSize(3);
        }
    }

    @Test
    void aFailedRunIsShownAndPollingGoesOn() {
        try (WindowRobot robot = shop.open()) {
            robot.paste("query Hours { hours }");
            poll(robot, "1");
            robot.awaitText("#resultStatus", "200");

            shop.reply = "<html>Down</html>";
            robot.awaitText("#polling", "The last run failed");
            robot.awaitText("#resultStatus", "Failed");
            shop.reply = "{\"data\":{\"hours\":\"closed\"}}";
            robot.awaitText("#right", "− \"9 to 5\" | + \"closed\"");
            assertThat(robot.text("#polling")).isEqualTo("Polling Hours every second | Stop Polling");

            robot.shortcut(KeyCode.PERIOD);
            assertThat(robot.text("#polling")).isEmpty();
        }
    }

    @Test
    void whatIsNotAQueryIsRefusedWithTheReason() {
        try (WindowRobot robot = shop.open()) {
            Map.of(
                            "mutation { login { id } }", "A mutation would change the data each time.",
                            "subscription { hours }", "A subscription brings each change by itself.",
                            "{ hours", "The text has errors")
                    .forEach((text, reason) -> {
                        robot.shortcut(KeyCode.DIGIT2);
                        robot.paste(text);
                        robot.menu("Operation", "poll");
                        robot.awaitText("#news", reason);
                    });
            assertThat(shop.server.exchanges()).isEmpty();
        }
    }

    @Test
    void aScriptCannotMakeAPollSendAMutation() {
        shop.write("books/all.request.yaml", "before: swap.js\n");
        shop.write("books/swap.js", "request.query = 'mutation All { login { id } }';\n");
        try (WindowRobot robot = shop.open()) {
            poll(robot, "1");
            robot.awaitText("#polling", "The last run failed");
            assertThat(shop.server.exchanges()).isEmpty();
        }
    }

    @Test
    void theIntervalIsRememberedAndAPollEndsWithItsEnvironmentOrItsTab() {
        try (WindowRobot robot = shop.open()) {
            poll(robot, "0");
            robot.awaitText("#pollHint", "Type a whole number of seconds, from 1 to 86,400.");
            Bookshop.fill(robot, "#pollSeconds", "600");
            robot.click("#confirm");
            Bookshop.awaitNoDialog(robot);
            robot.awaitText("#polling", "Polling All every 600 seconds");
            Bookshop.choose(robot, "live");
            assertThat(robot.text("#polling")).isEmpty();

            robot.shortcut(KeyCode.K);
            robot.write("Run Every");
            robot.keys(KeyCode.ENTER);
            robot.awaitText("#pollSeconds", "600");
            robot.keys(KeyCode.ENTER);
            Bookshop.awaitNoDialog(robot);
            robot.awaitText("#polling", "Polling All every 600 seconds");
            robot.shortcut(KeyCode.W);
            assertThat(robot.text("#polling")).isEmpty();
        }
    }

    @Test
    void aPollLogsInAgainWhenItsTokenIsRevoked() {
        try (OrdersGateway gateway = new OrdersGateway()) {
            OrdersProject project =
                    new OrdersProject(temporary.resolve("orders"), gateway).create(OrdersProject.WITH_LOGIN);
            UserData home = shop.home();
            home.settings().put("trusted." + project.root(), "true");
            try (WindowRobot robot = Bookshop.open(Optional.of(project.root().toString()), home)) {
                robot.shortcut(KeyCode.T);
                robot.paste("query Me { me }");
                poll(robot, "1");
                robot.awaitText("#resultStatus", "200");

                gateway.revokeTokens();
                robot.await(
                        "a run after the second login",
                        () -> gateway.received().stream()
                                                .filter(OrdersGateway.Received::isLogin)
                                                .count()
                                        == 2
                                && !gateway.last().isLogin());
                assertThat(gateway.last().status()).isEqualTo(200);
                assertThat(robot.text("#polling")).isEqualTo("Polling Me every second | Stop Polling");
            }
        }
    }

    @Test
    void aProgramThatWasRefusedIsNotAskedAboutAtEachRun() {
        shop.replace(
                "sextant.yaml",
                "    variables:",
                "    commands: {who: [whoami]}\n    headers: {X-Who: '{{command.who}}'}\n    variables:");
        try (WindowRobot robot = shop.open()) {
            poll(robot, "1");
            robot.awaitText(".dialog-pane", "whoami");
            robot.click(robot.read(
                    () -> robot.lookup(".dialog-pane").lookup("Cancel").<Node>query()));

            robot.awaitText("#polling", "The request needs you to sign in, or to allow a program.");
            Bookshop.awaitNoDialog(robot);
        }
    }

    private static void poll(WindowRobot robot, String seconds) {
        robot.menu("Operation", "poll");
        Bookshop.fill(robot, "#pollSeconds", seconds);
        robot.keys(KeyCode.ENTER);
    }

    private void awaitMoreRequests(WindowRobot robot, int count) {
        int wanted = shop.server.exchanges().size() + count;
        robot.await("more requests", () -> shop.server.exchanges().size() >= wanted);
    }
}
