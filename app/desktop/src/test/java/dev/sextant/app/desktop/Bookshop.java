package dev.sextant.app.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.project.secrets.MemoryKeychain;
import dev.sextant.app.run.LoadedApi;
import dev.sextant.app.storage.UserData;
import dev.sextant.client.text.TextFile;
import dev.sextant.peers.Exchange;
import dev.sextant.peers.ScriptedServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import javafx.stage.Window;

/** A workspace on the library's schema, the user who opens it, and a server that answers as the test says. */
public final class Bookshop implements AutoCloseable {
    public final Path folder;
    public final Path homeFolder;
    public final MemoryKeychain keychain = new MemoryKeychain();
    public final ScriptedServer server;
    public volatile String reply = "{\"data\":{\"hours\":\"9 to 5\"}}";

    public Bookshop(Path temporary) throws IOException {
        folder = Files.createDirectory(temporary.resolve("bookshop")).toRealPath();
        homeFolder = temporary.resolve("home");
        server = ScriptedServer.playing(exchange -> exchange.reply(200, reply, "Content-Type: application/json"));
        write(
                "schema.graphql",
                Library.SDL
                        + "type Mutation { login(password: String): Session! } type Session { token: String!, id: Int! }");
        write("sextant.yaml", """
                # Ours.
                version: 1
                owner: the counter
                environments:
                  staging:
                    endpoint: %s
                    schema: schema.graphql
                    variables:
                      pageSize: 20 # Fits a screen.
                  live:
                    endpoint: %1$s?live
                    schema: schema.graphql
                    production: true
                  offline:
                    schema: schema.graphql
                """.formatted(server.url()));
        write("books/all.graphql", "query All { books { ...Cover } }\n");
        write("fragments/cover.graphql", "fragment Cover on Book { title }\nfragment Size on Book { pages }\n");
    }

    /** Opens the folder as one that the user trusts, and waits for its schema and its tabs. */
    public WindowRobot open() {
        UserData home = home();
        home.settings().put("trusted." + folder, "true");
        return open(Optional.of(folder.toString()), home);
    }

    /** Starts the window with no target. */
    public WindowRobot resume() {
        return open(Optional.empty(), home());
    }

    public static WindowRobot open(Optional<String> target, UserData home) {
        return WindowRobot.open(target, LoadedApi::open, home).awaitSchema();
    }

    /** The user at a new start: what was in memory is gone, and the keychain is not. */
    public UserData home() {
        return UserData.in(homeFolder, keychain, Map.of("SHELF", "top"));
    }

    public Path write(String name, String text) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String read(String name) {
        return Files.exists(folder.resolve(name))
                ? TextFile.read(folder.resolve(name)).text()
                : "";
    }

    public void replace(String name, String old, String replacement) {
        assertThat(read(name)).contains(old);
        TextFile.create(folder.resolve(name), read(name).replace(old, replacement));
    }

    public Exchange lastRequest() {
        return server.exchanges().get(server.exchanges().size() - 1);
    }

    /** Runs an operation, and waits until the server has answered it. */
    public Exchange run(WindowRobot robot, String operation) {
        int before = server.exchanges().size();
        robot.shortcut(KeyCode.DIGIT2);
        robot.paste(operation);
        robot.shortcut(KeyCode.ENTER);
        robot.await("the request", () -> server.exchanges().size() > before);
        robot.awaitText("#resultStatus", "200");
        return lastRequest();
    }

    public static void choose(WindowRobot robot, String environment) {
        robot.click("#environment");
        robot.click("#use-" + environment);
        robot.awaitSchema();
    }

    public static void awaitCode(WindowRobot robot, String id, String text) {
        try {
            robot.await(id + " to hold " + text, () -> robot.area(id).getText().equals(text));
        } catch (AssertionError e) {
            throw new AssertionError(id + " never held " + text + " but " + robot.code(id), e);
        }
    }

    /** Pastes over the text of a field in a dialog. */
    public static void fill(WindowRobot robot, String field, String text) {
        robot.click(field);
        robot.paste(text);
    }

    public static void awaitNoDialog(WindowRobot robot) {
        robot.await(
                "the dialog to close",
                () -> Window.getWindows().size() == 1 && robot.stage().isFocused());
    }

    /** The files under the test's folder that hold a text, whatever else they hold. */
    public List<Path> filesWith(String text) {
        try (Stream<Path> all = Files.walk(homeFolder.getParent())) {
            List<Path> found = new ArrayList<>();
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                if (Files.readString(file, StandardCharsets.ISO_8859_1).contains(text)) {
                    found.add(file.getFileName());
                }
            }
            return found;
        } catch (IOException | UncheckedIOException e) {
            assertThat(e instanceof UncheckedIOException wrapped ? wrapped.getCause() : e)
                    .isInstanceOf(NoSuchFileException.class);
            // A journal has come and gone meanwhile.
            return filesWith(text);
        }
    }

    @Override
    public void close() throws IOException {
        server.close();
    }
}
