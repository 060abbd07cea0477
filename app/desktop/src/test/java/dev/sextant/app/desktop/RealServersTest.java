package dev.sextant.app.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.run.LoadedApi;
import dev.sextant.peers.Peer;
import java.util.Optional;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class RealServersTest {
    @Test
    void graphqlJavaOnVertx() {
        try (Peer server = Peer.graphqlJava()) {
            explore(server);
        }
    }

    @Test
    @Tag("interop")
    void yogaWithGraphqlWs() {
        try (Peer server = Peer.yoga()) {
            explore(server);
        }
    }

    private static void explore(Peer server) {
        try (WindowRobot robot =
                WindowRobot.open(Optional.empty(), LoadedApi::open).awaitSchema()) {
            robot.click("#endpoint");
            robot.paste(server.url());
            robot.keys(KeyCode.ENTER);
            robot.awaitText("#schemaState", "from 127.0.0.1");

            robot.tick("query", "greet");
            robot.tick("query", "greet", "name:");
            robot.setValue("$who", "query", "greet", "name:");
            assertThat(robot.code("operation")).isEqualTo("query ($who: String!) {\n  greet(name: $who)\n}\n");

            robot.click("#variables");
            robot.paste("{\"who\": \"Åse\"}");
            robot.run("200");
            assertThat(robot.json()).isEqualTo("{\n  \"data\": {\n    \"greet\": \"Hello, Åse!\"\n  }\n}");

            robot.shortcut(KeyCode.T);
            robot.click(robot.rowPart(".row-arrow", "subscription"));
            robot.tick("subscription", "count");
            robot.run("Live");
            server.awaitActiveSubscriptions(1);
            robot.await(
                    "three events",
                    () -> robot.lookup("#events")
                            .tryQueryAs(ListView.class)
                            .filter(list -> list.getItems().size() >= 3)
                            .isPresent());

            robot.click("#stop");
            server.awaitActiveSubscriptions(0);
            assertThat(robot.text("#resultStatus")).isEqualTo("Stopped");
            String events = robot.text("#resultFigures").replaceAll("\\D", "");
            assertThat(robot.json()).isEqualTo("{\n  \"data\": {\n    \"count\": " + events + "\n  }\n}");
        }
    }
}
