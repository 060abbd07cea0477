package dev.sextant.app.desktop.settings.environments;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.Bookshop;
import dev.sextant.app.desktop.InBookshop;
import dev.sextant.app.desktop.WindowRobot;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class LoginAndWatchFieldsTest extends InBookshop {
    @Test
    void theLoginAndTheIntervalAreCheckedWrittenAndRemoved() {
        shop.write("auth/enter.graphql", "mutation Enter { login { token } }\n");
        String before = shop.read("sextant.yaml");
        try (WindowRobot robot = shop.open()) {
            robot.shortcut(KeyCode.E);
            Bookshop.fill(robot, "#environmentWatchSchema", "soon");
            robot.click("#confirm");
            robot.awaitText("#refusal", "Watch schema takes a number of seconds");
            Bookshop.fill(robot, "#environmentWatchSchema", "600");
            robot.keys(KeyCode.TAB);
            robot.paste("auth/gone.graphql");
            robot.click("#confirm");
            robot.awaitText("#refusal", "The login “auth/gone.graphql” is not an operation’s file in this workspace.");
            robot.click(robot.read(() ->
                    robot.lookup("#environmentLogin").lookup(".arrow-button").<Node>query()));
            robot.click("auth/enter.graphql");
            robot.click("#confirm");
            Bookshop.awaitNoDialog(robot);
            robot.await("the file", () -> shop.read("sextant.yaml").contains("login"));
            assertThat(shop.read("sextant.yaml"))
                    .isEqualTo(before.replace(
                            "screen.\n", "screen.\n    watchSchema: 600\n    login: auth/enter.graphql\n"));

            robot.shortcut(KeyCode.E);
            robot.awaitText("#environmentWatchSchema", "600");
            for (String field : List.of("#environmentWatchSchema", "#environmentLogin")) {
                robot.click(field);
                robot.shortcut(KeyCode.A);
                robot.keys(KeyCode.DELETE);
            }
            robot.click("#confirm");
            robot.await("the file as it was", () -> shop.read("sextant.yaml").equals(before));
        }
    }
}
