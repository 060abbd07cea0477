package dev.sextant.app.desktop.settings.connection;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.WindowRobot;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.project.connection.AuthType;
import dev.sextant.app.project.connection.ConnectionSetting;
import dev.sextant.peers.Peer;
import dev.sextant.peers.Pki;
import dev.sextant.peers.ScriptedProvider;
import dev.sextant.peers.ScriptedProxy;
import dev.sextant.peers.ScriptedServer;
import dev.sextant.peers.ScriptedSocket;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConnectionPanelTest {
    private static final String OK = "{\"data\":{\"a\":1}}";

    @TempDir
    Path folder;

    @Test
    void escapeClosesThePanelFromItsListOfSections() throws IOException {
        try (var server = ScriptedServer.playing(exchange -> exchange.reply(200, OK));
                WindowRobot robot = openPanelOn(server.url())) {
            robot.click("Authentication");

            close(robot);
        }
    }

    @Test
    void aTokenIsTestedSentAndMaskedInTheDetails() throws IOException {
        try (var server = ScriptedServer.playing(exchange -> {
                    boolean known = exchange.header("Authorization").equals("Bearer open-sesame");
                    exchange.reply(
                            known ? 200 : 401,
                            known ? OK : "{\"errors\":[{\"message\":\"Who?\"}]}",
                            "Set-Cookie: sid=crumb");
                });
                WindowRobot robot = openPanelOn(server.url())) {
            robot.click("#testConnection");
            robot.awaitText(
                    "#testOutcome",
                    "The server answered HTTP 401, with an error | Who?\nThe server requires credentials.");

            robot.click("Authentication");
            choose(robot, "#setting-auth-type", "Bearer token");
            fill(robot, "#setting-auth-token", "open-sesame");
            assertThat(robot.text("#testOutcome")).isEmpty();
            robot.keys(KeyCode.ENTER);
            robot.awaitText("#testOutcome", "The server answered in");
            assertThat(robot.text("#sessionState")).isEqualTo("1 cookie");
            robot.click("#forgetSession");
            assertThat(robot.text("#sessionState")).isEqualTo("No cookies");

            close(robot);
            run(robot, "{ a }", "200");
            robot.shortcut(KeyCode.SHIFT, KeyCode.H);
            robot.awaitText("#timings", "Download");
            robot.shortcut(KeyCode.C);
            robot.await("the details to be copied", () -> clipboard().startsWith("POST " + server.url() + "\n"));
            assertThat(robot.read(ConnectionPanelTest::clipboard))
                    .contains(
                            "\nAuthorization: Bearer ••••••\n",
                            "\n{\"query\":\"{ a }\"",
                            "}\nHTTP/1.1 200\n",
                            "\n" + OK + "\n")
                    .doesNotContain("open-sesame", "crumb");
        }
    }

    @Test
    void anUntrustedCertificateIsExplainedAndTheOptOutStaysInSight() throws IOException {
        var pki = new Pki();
        try (var server = pki.server(pki.issue("127.0.0.1").build(), false);
                WindowRobot robot = openPanelOn("https://" + server.authority())) {
            robot.click("#testConnection");
            robot.awaitText("#testOutcome", "is not trusted");

            robot.click("Certificates");
            robot.click("#setting-tls-insecure");
            robot.click("#testConnection");
            robot.awaitText("#testOutcome", "The server answered in");
            close(robot);
            robot.click("#insecure");
            robot.click("#setting-tls-insecure");
            assertThat(robot.text("#insecure")).isEmpty();

            robot.prompts.files.add(pki.file(folder));
            robot.click("#choose-tls-ca");
            robot.click("#testConnection");
            robot.awaitText("#testOutcome", "issued by CN=Tea CA");
        }
    }

    @Test
    void theUserSignsInWithTheBrowserThroughAProxy() throws IOException {
        try (var provider = new ScriptedProvider();
                var proxy = new ScriptedProxy("ann:pw");
                WindowRobot robot = openPanelOn(provider.url("graphql"))) {
            robot.click("Proxy");
            fill(robot, "#setting-proxy-url", proxy.authority());
            fill(robot, "#setting-proxy-user", "ann");
            fill(robot, "#setting-proxy-password", "pw");
            robot.click("Authentication");
            choose(robot, "#setting-auth-type", "OAuth 2: sign in with a browser");
            robot.click("#testConnection");
            robot.awaitText("#testOutcome", "auth.tokenUrl is empty");

            fill(robot, "#setting-auth-authorizationUrl", provider.url("authorize"));
            fill(robot, "#setting-auth-tokenUrl", provider.url("token"));
            fill(robot, "#setting-auth-clientId", ScriptedProvider.CLIENT);
            robot.click("#testConnection");
            robot.await("the browser to open", () -> !robot.prompts.browsed.isEmpty());
            ScriptedProvider.visit(robot.prompts.browsed.get(0));

            robot.awaitText("#testOutcome", "The server answered in");
            assertThat(robot.text("#sessionState")).isEqualTo("No cookies, signed in");
            assertThat(proxy.targets())
                    .containsExactly("POST " + provider.url("token"), "POST " + provider.url("graphql"));
        }
    }

    @Test
    void eachHopOfARedirectIsInTheDetails() throws IOException {
        try (var server = ScriptedServer.playing(exchange -> exchange.reply(
                        exchange.target().endsWith("/") ? 200 : 301, "{\"data\":{\"a\":1}}", "Location: /graphql/"));
                WindowRobot robot = WindowRobot.open(server.url())) {
            robot.shortcut(KeyCode.DIGIT2);
            robot.paste("{ a }");
            robot.run("200");
            robot.click("#show-details");

            robot.await("the last hop", () -> details(robot).contains("HTTP/1.1 200"));
            assertThat(robot.read(() -> details(robot)))
                    .containsSubsequence(
                            "POST " + server.url(), "HTTP/1.1 301", "POST " + server.url() + "/", "HTTP/1.1 200");
        }
    }

    @Test
    void aSubscriptionUsesItsOwnUrlAndPayloadAndItsFramesAreInTheDetails() {
        try (Peer peer = Peer.graphqlJava();
                WindowRobot robot = openPanelOn(ScriptedServer.closedUrl())) {
            robot.click("Subscriptions");
            choose(robot, "#setting-subscriptions-protocol", "WebSocket: graphql-transport-ws");
            fill(robot, "#setting-subscriptions-endpoint", peer.url());
            robot.keys(KeyCode.TAB);
            robot.paste("{\"token\": \"hush-hush\"}");
            robot.keys(KeyCode.TAB);
            assertThat(robot.read(() -> Window.getWindows()
                            .get(1)
                            .getScene()
                            .getFocusOwner()
                            .getId()))
                    .isEqualTo("testConnection");
            close(robot);

            run(robot, "subscription { count(to: 1) }", "");
            robot.click("#show-details");
            robot.await("the last frame", () -> details(robot).contains("\"complete\""));
            assertThat(robot.read(() -> details(robot)))
                    .contains("Sec-WebSocket-Protocol: graphql-transport-ws,", "HTTP/1.1 101")
                    .containsPattern(
                            "↑ \\d+\\.\\d{3} s \\{\"type\":\"connection_init\",\"payload\":\\{\"token\":\"••••••\"")
                    .containsPattern("↓ [^↓]*\"count\":1");
        }
    }

    @Test
    void aLostSubscriptionComesBackWithItsGapMarkedAndARefusalEndsIt() throws IOException {
        AtomicInteger sockets = new AtomicInteger();
        try (var server = ScriptedServer.playing(exchange -> {
                    int number = sockets.incrementAndGet();
                    ScriptedSocket socket = exchange.upgrade().acknowledge();
                    socket.send("{\"id\":\"1\",\"type\":\"next\",\"payload\":{\"data\":{\"a\":" + number + "}}}");
                    socket.close(number == 1 ? 1001 : 4403, "");
                    socket.receive();
                });
                WindowRobot robot = openPanelOn(server.url())) {
            close(robot);

            run(robot, "subscription { a }", "Failed");

            assertThat(robot.text("#right"))
                    .containsSubsequence("access is forbidden", "{\"a\":1}", "after a gap", "{\"a\":2}");
            assertThat(sockets).hasValue(2);
        }
    }

    @Test
    void everySettingHasANamedControl() {
        try (WindowRobot robot = openPanelOn("")) {
            Set<String> seen = new HashSet<>();
            Runnable look =
                    () -> robot.interact(() -> Window.getWindows().get(1).getScene().getRoot().lookupAll("*").stream()
                            .filter(node -> String.valueOf(node.getId()).startsWith("setting-")
                                    && node.getAccessibleText() != null)
                            .forEach(node -> seen.add(node.getId())));
            for (String page : List.of("Server", "Subscriptions", "Certificates", "Proxy", "Authentication")) {
                robot.click(page);
                look.run();
            }
            for (AuthType type : AuthType.values()) {
                choose(robot, "#setting-auth-type", Messages.text("setting.auth.type." + type.id()));
                look.run();
            }

            assertThat(seen)
                    .containsExactlyInAnyOrderElementsOf(Stream.of(ConnectionSetting.values())
                            .map(setting -> "setting-" + setting.key().replace('.', '-'))
                            .toList());
        }
    }

    private static WindowRobot openPanelOn(String url) {
        WindowRobot robot = WindowRobot.open("sample");
        robot.shortcut(KeyCode.COMMA);
        fill(robot, "#setting-endpoint", url);
        return robot;
    }

    private static void fill(WindowRobot robot, String field, String text) {
        robot.click(field);
        robot.paste(text);
    }

    private static void choose(WindowRobot robot, String box, String choice) {
        robot.click(box);
        robot.click(robot.read(() -> Window.getWindows().stream()
                .filter(ContextMenu.class::isInstance)
                .flatMap(menu -> menu.getScene().getRoot().lookupAll(".label").stream())
                .filter(label -> choice.equals(((Label) label).getText()))
                .findFirst()
                .orElseThrow()));
    }

    private static void close(WindowRobot robot) {
        robot.keys(KeyCode.ESCAPE);
        robot.await("the panel to close", () -> Window.getWindows().size() == 1);
    }

    private static void run(WindowRobot robot, String operation, String status) {
        robot.click("#operation");
        robot.paste(operation);
        robot.run(status);
    }

    private static String details(WindowRobot robot) {
        return ((ListView<?>) robot.stage().getScene().lookup("#details"))
                .getItems()
                .toString();
    }

    private static String clipboard() {
        return String.valueOf(Clipboard.getSystemClipboard().getString());
    }
}
