package dev.sextant.app.desktop.settings.requests;

import dev.sextant.app.desktop.Bookshop;
import dev.sextant.app.desktop.WindowRobot;
import dev.sextant.app.project.secrets.MemoryKeychain;
import dev.sextant.app.storage.UserData;
import dev.sextant.peers.OrdersGateway;
import dev.sextant.peers.OrdersProject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a gateway, a project for it, and the means to use that in a window. */
abstract class AtTheGatewayWindow {
    final OrdersGateway gateway = new OrdersGateway();
    final MemoryKeychain keychain = new MemoryKeychain();
    OrdersProject project;
    WindowRobot robot;
    Path home;

    @BeforeEach
    void choosePlaces(@TempDir Path folder) throws IOException {
        project = new OrdersProject(Files.createDirectory(folder.toRealPath().resolve("orders-api")), gateway);
        home = folder.resolve("home");
    }

    @AfterEach
    void closeAll() {
        try (gateway) {
            robot.close();
        }
    }

    void openWindow(boolean trusted) {
        UserData user = UserData.in(home, keychain, Map.of());
        user.settings().put("trusted." + project.root(), Boolean.toString(trusted));
        robot = Bookshop.open(Optional.of(project.root().toString()), user);
    }

    void openFile(String name) {
        robot.prompts.files.add(project.file(name));
        robot.shortcut(KeyCode.O);
        Bookshop.awaitCode(robot, "operation", project.read(name));
    }

    /** Runs the current tab, and waits until a request other than a login has been answered. */
    OrdersGateway.Received run() {
        long before = answered();
        robot.shortcut(KeyCode.ENTER);
        robot.await("the request", () -> answered() > before);
        robot.awaitText("#resultStatus", "200");
        return gateway.last();
    }

    void selectInTree(String key) {
        robot.shortcut(KeyCode.SHIFT, KeyCode.E);
        robot.awaitText("#tree", key);
        robot.click(robot.read(() -> robot.stage().getScene().getRoot().lookupAll("#tree .label").stream()
                .filter(node -> key.equals(((Label) node).getText()))
                .findFirst()
                .orElseThrow()));
    }

    void confirm() {
        robot.click("#confirm");
        Bookshop.awaitNoDialog(robot);
    }

    void awaitFile(String name, String part) {
        robot.await(
                name + " to hold " + part,
                () -> Files.exists(project.file(name)) && project.read(name).contains(part));
    }

    /** All that the data folder holds, as one text. */
    String stored() throws IOException {
        StringBuilder all = new StringBuilder();
        try (Stream<Path> files = Files.list(home)) {
            for (Path file : files.toList()) {
                all.append(Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return all.toString();
    }

    private long answered() {
        return gateway.received().stream()
                .filter(request -> !request.isLogin() && request.status() != 401)
                .count();
    }
}
