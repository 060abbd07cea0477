package dev.sextant.app.desktop.results.frame;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.WindowRobot;
import dev.sextant.app.run.LoadedApi;
import dev.sextant.peers.Conditions;
import dev.sextant.peers.Exchange;
import dev.sextant.peers.ScriptedServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A window, and a server whose responses the test writes. */
abstract class AtTheResult {
    @TempDir
    Path folder;

    WindowRobot robot;
    ScriptedServer server;

    private volatile ScriptedServer.Script script = Exchange::stall;

    @BeforeEach
    void open() {
        server = ScriptedServer.playing(exchange -> script.play(exchange));
        robot = WindowRobot.open(Optional.empty(), LoadedApi::open).awaitSchema();
    }

    @AfterEach
    void close() throws IOException {
        robot.close();
        server.close();
    }

    void type(String operation) {
        robot.shortcut(KeyCode.DIGIT2);
        robot.paste(operation);
    }

    void aimAtServer(ScriptedServer.Script next) {
        script = next;
        robot.shortcut(KeyCode.L);
        robot.paste(server.url());
    }

    /** Runs a query that is answered with a text in which single quotes stand for double ones. */
    void receive(String reply) {
        int before = server.exchanges().size();
        aimAtServer(exchange -> exchange.reply(200, reply.replace('\'', '"'), "Content-Type: application/json"));
        type("{ ports { name } }");
        robot.shortcut(KeyCode.ENTER);
        Conditions.await("the request", () -> server.exchanges().size() > before);
        robot.awaitText("#resultStatus", "200");
    }

    void filter(String text) {
        // In an editor, these keys would delete a line.
        robot.shortcut(KeyCode.DIGIT1);
        robot.shortcut(KeyCode.SHIFT, KeyCode.K);
        robot.paste(text);
    }

    void command(String id) {
        robot.menu("Result", id);
    }

    String exported(String command) throws IOException {
        Path file = folder.resolve(command + System.nanoTime());
        robot.prompts.files.add(file);
        robot.menu("#resultExport", command);
        robot.awaitText("#statusMessage", "written to " + file);
        return Files.readString(file);
    }

    /** Waits until the table shows these rows, its headings first and the cells of each separated by spaces. */
    void awaitTable(String... rows) {
        awaitRows(() -> rowsOf("#table .grid-cell", " "), rows);
    }

    /** Waits until the tree starts with these rows. */
    void awaitTree(String... rows) {
        awaitRows(
                () -> robot.lookup("#tree .tree-cell").queryAll().stream()
                        .<IndexedCell<?>>map(cell -> (IndexedCell<?>) cell)
                        .filter(cell -> cell.isVisible() && !cell.isEmpty() && cell.getIndex() < rows.length)
                        .sorted(Comparator.comparingInt(IndexedCell::getIndex))
                        .map(cell -> ((Parent) cell.getGraphic())
                                .getChildrenUnmodifiable().stream()
                                        .map(label -> ((Label) label).getText())
                                        .filter(text -> !text.isEmpty())
                                        .collect(Collectors.joining(" | ")))
                        .toList(),
                rows);
    }

    /** Clicks a text in the result, whatever else in the window has the same. */
    void pick(String text) {
        robot.await(text + " in the result", () -> labelled(text).isPresent());
        robot.click(robot.read(() -> labelled(text).orElseThrow()));
    }

    private Optional<Node> labelled(String text) {
        return robot.stage().getScene().getRoot().lookupAll("#result .label").stream()
                .filter(node -> text.equals(((Label) node).getText()) && isShown(node))
                .findFirst();
    }

    static boolean isShown(Node node) {
        return Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible);
    }

    void awaitJson(String... rows) {
        awaitRows(() -> rowsOf("#json .text", "").stream().map(String::strip).toList(), rows);
    }

    /** The texts that are drawn, row by row as the eye reads them. Only for use on the UI thread. */
    List<String> rowsOf(String query, String gap) {
        robot.stage().getScene().getRoot().layout();
        Map<Long, Map<Double, String>> rows = new TreeMap<>();
        for (Node node : robot.stage().getScene().getRoot().lookupAll(query)) {
            String text = node instanceof Label label ? label.getText() : ((Text) node).getText();
            Bounds place = node.localToScene(node.getLayoutBounds());
            if (!text.isEmpty() && isShown(node)) {
                rows.computeIfAbsent(Math.round(place.getMinY()), y -> new TreeMap<>())
                        .put(place.getMinX(), text);
            }
        }
        return rows.values().stream().map(row -> String.join(gap, row.values())).toList();
    }

    private void awaitRows(Supplier<List<String>> shown, String... rows) {
        try {
            robot.await("the rows", () -> shown.get().equals(List.of(rows)));
        } catch (AssertionError e) {
            assertThat(robot.read(shown::get)).containsExactly(rows);
        }
    }
}
