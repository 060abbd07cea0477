package dev.sextant.app.desktop.schema.changes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.Bookshop;
import dev.sextant.app.desktop.InBookshop;
import dev.sextant.app.desktop.WindowRobot;
import dev.sextant.app.project.schemas.SchemaSource;
import dev.sextant.app.run.LoadedApi;
import dev.sextant.app.storage.UserData;
import dev.sextant.client.ClientException;
import dev.sextant.core.definition.Schemas;
import dev.sextant.mock.generated.GeneratedData;
import dev.sextant.mock.server.LocalServer;
import dev.sextant.mock.server.ServerOptions;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import javafx.beans.InvalidationListener;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class SchemaWatchTest extends InBookshop {
    private static final String OLD = "type Query { tea: String, size: String }";
    private static final String NEW = "type Query { tea: String }";
    private static final String NEWER = "type Query { tea: String, milk: String }";

    private final AtomicReference<String> sdl = new AtomicReference<>(OLD);
    private final AtomicInteger fetches = new AtomicInteger();
    private final AtomicInteger failures = new AtomicInteger();
    private volatile boolean down;

    @Test
    void theServersChangesLandInThePaneAndNothingMovesWithoutOne() throws IOException {
        try (var server = serve();
                WindowRobot robot = open("endpoint: " + server.url() + ", watchSchema: 1", true)) {
            robot.awaitText("#schemaState", "Schema:");
            robot.shortcut(KeyCode.DIGIT1);
            robot.await("the builder", () -> !robot.builder().getItems().isEmpty());
            AtomicInteger redrawn = new AtomicInteger();
            robot.interact(() ->
                    robot.builder().getItems().addListener((InvalidationListener) any -> redrawn.incrementAndGet()));
            awaitTwoMore(robot, fetches);
            down = true;
            awaitTwoMore(robot, failures);
            assertThat(redrawn).hasValue(0);
            assertThat(robot.text("#failure") + robot.text("#news") + robot.text("#changeCount"))
                    .isEmpty();

            sdl.set(NEW);
            down = false;
            robot.awaitText("#changeCount", "1 change since the last fetch, 1 breaking");
            robot.click("#changeCount");
            robot.awaitText("#changes", "Field Query.size was removed.");
            sdl.set(NEWER);
            robot.awaitText("#changes", "Field Query.milk was added.");
            awaitTwoMore(robot, fetches);
            assertThat(robot.text("#changeCount")).isEqualTo("1 change since the last fetch");
        }
    }

    @Test
    void aServerThatDiffersFromTheSchemaFileTakesItsPlaceAndTheFileStays() throws IOException {
        try (var server = serve();
                WindowRobot robot =
                        open("endpoint: " + server.url() + ", schema: schema.graphql, watchSchema: 1", true)) {
            awaitTwoMore(robot, fetches);
            assertThat(robot.text("#changeCount")).isEmpty();

            sdl.set(NEW);
            robot.awaitText("#changeCount", "1 change since the last fetch, 1 breaking");
            robot.shortcut(KeyCode.DIGIT5);
            robot.awaitText("#problems", "size");
            assertThat(shop.read("schema.graphql")).isEqualTo(OLD);

            robot.shortcut(KeyCode.R);
            awaitTwoMore(robot, fetches);
            assertThat(robot.text("#changeCount")).isEmpty();
            assertThat(robot.text("#problems")).doesNotContain("size");
        }
    }

    @Test
    void theWatchStartsOnlyOnceTheFolderIsTrusted() throws IOException {
        try (var server = serve();
                WindowRobot robot =
                        open("endpoint: " + server.url() + ", schema: schema.graphql, watchSchema: 1", false)) {
            robot.awaitText("#trust", "bookshop");
            assertThat(fetches).hasValue(0);

            robot.menu("File", "trust");
            awaitTwoMore(robot, fetches);
        }
    }

    @Test
    void aWatchFailsWhereItWouldOpenTheBrowser() {
        String signIn =
                "endpoint: %1$s, schema: schema.graphql, watchSchema: 1, auth: {type: oauth-code, clientId: a, tokenUrl: '%1$s', authorizationUrl: '%1$s'}";
        try (WindowRobot robot = openCountingFailures(signIn.formatted(shop.server.url()))) {
            awaitTwoMore(robot, failures);
            assertThat(robot.prompts.browsed).isEmpty();

            robot.shortcut(KeyCode.I);
            robot.await("the sign-in that was asked for", () -> robot.prompts.browsed.size() == 1);
        }
    }

    @Test
    void aRejectionOfAnOperationThatIsValidHereOffersToFetchTheSchema() throws IOException {
        try (var server = serve();
                WindowRobot robot = open("endpoint: " + server.url() + ", schema: schema.graphql", true)) {
            sdl.set(NEW);
            robot.paste("{ unknown }");
            robot.shortcut(KeyCode.ENTER);
            robot.awaitText("#errorLine", "unknown");
            assertThat(robot.text("#news")).isEmpty();

            robot.paste("{ size }");
            robot.shortcut(KeyCode.ENTER);
            robot.awaitText("#news", "The server rejected an operation that is valid here");
            robot.click("Fetch Schema Again");
            robot.shortcut(KeyCode.DIGIT5);
            robot.awaitText("#problems", "has no field \"size\"");
        }
    }

    private LocalServer serve() throws IOException {
        return LocalServer.start(ServerOptions.onLoopback(0), () -> {
            if (down) {
                failures.incrementAndGet();
                throw ClientException.invalidInput("The server is starting.", "");
            }
            fetches.incrementAndGet();
            return GeneratedData.adapter(Schemas.fromSdl(sdl.get()).orThrow(), 0);
        });
    }

    private WindowRobot openCountingFailures(String environment) {
        writeWorkspace(environment);
        UserData home = shop.home();
        home.settings().put("trusted." + shop.folder, "true");
        Function<SchemaSource, LoadedApi> loader = source -> {
            try {
                return LoadedApi.open(source);
            } catch (ClientException e) {
                failures.incrementAndGet();
                throw e;
            }
        };
        return WindowRobot.open(Optional.of(shop.folder.toString()), loader, home)
                .awaitSchema();
    }

    private WindowRobot open(String environment, boolean trusted) {
        writeWorkspace(environment);
        return trusted ? shop.open() : Bookshop.open(Optional.of(shop.folder.toString()), shop.home());
    }

    private void writeWorkspace(String environment) {
        shop.write("schema.graphql", OLD);
        shop.write("books/all.graphql", "{ size }");
        shop.write("fragments/cover.graphql", "{ tea }");
        shop.write("sextant.yaml", "version: 1\nenvironments:\n  dev: {" + environment + "}\n");
    }

    private static void awaitTwoMore(WindowRobot robot, AtomicInteger count) {
        int wanted = count.get() + 2;
        robot.await("two more fetches", () -> count.get() >= wanted);
    }
}
