package dev.sextant.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.peers.Conditions;
import dev.sextant.peers.ScriptedServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The package with its native libraries: SQLite, and the way to the keychain. */
@Tag("installed")
class InstalledWorkspaceTest {
    @TempDir
    Path folder;

    @Test
    void whatWasTypedComesBackAfterAKill() throws Exception {
        Path shop = Files.createDirectory(folder.resolve("shop"));
        Files.writeString(shop.resolve("schema.graphql"), "type Query { a: ID }");
        Path file = Files.writeString(shop.resolve("a.graphql"), "{ a }");
        Path database = folder.resolve("home/sextant.db");
        try (Screen screen = new Screen(folder)) {
            Shell shell = Installed.shellWithoutJava(folder)
                    .with("DISPLAY", screen.display())
                    .with("SEXTANT_HOME", database.getParent());
            try (Shell.Started killed = shell.start("", Installed.launcher(), "open", shop)) {
                screen.awaitWindow("shop — Sextant");
                Conditions.await("the tab", () -> holds(database, "a.graphql"));
                screen.type("query Kept ");
                Conditions.await(
                        "the draft",
                        () -> holds(database, "query Kept {")
                                && Files.notExists(database.resolveSibling("sextant.db-journal")));
                killed.process().destroyForcibly().waitFor();
            }
            Conditions.await("the window to go", () -> screen.title().isEmpty());
            try (Shell.Started again = shell.start("", Installed.launcher())) {
                screen.awaitWindow("shop — Sextant");
                screen.press("ctrl+s");
                Conditions.await("the save", () -> holds(file, "query Kept { a }"));
                screen.press("ctrl+q");
                assertThat(again.finish()).isEqualTo(new Shell.Outcome(0, "", ""));
            }
        }
    }

    @Test
    void aScriptRunsAndItsEngineLoadsOnlyThen() throws IOException {
        Files.writeString(folder.resolve("sextant.yaml"), "environments: {shop: {schema: sample}}");
        Files.writeString(folder.resolve("a.graphql"), "{ __typename }");
        Shell shell = Installed.shellWithoutJava(folder);
        assertThat(shell.with("JAVA_OPTS", "-Xlog:class+load")
                        .output(Installed.launcher(), "run", "a.graphql", "--env", "shop"))
                .contains("\"Query\"")
                .doesNotContain("org.mozilla");

        Files.writeString(folder.resolve("a.request.yaml"), "before: a.js");
        Files.writeString(
                folder.resolve("a.js"),
                "console.log(/_+(\\w+)/.exec(request.query)[1], crypto.hmac('md5', '', '', 'hex'), new Date(0).toISOString())");
        assertThat(shell.pipe("", Installed.launcher(), "run", "a.graphql", "--env", "shop")
                        .err())
                .isEqualTo("typename 74e6f7298a9c2d168935f58c001bad88 1970-01-01T00:00:00.000Z\n");
    }

    @Test
    void aTokenThatOneCommandCapturesIsInTheKeychainForTheNext() throws IOException {
        try (ScriptedServer server =
                ScriptedServer.replying(200, "application/json", "{\"data\":{\"token\":\"kept-safe\"}}")) {
            Files.writeString(folder.resolve("sextant.yaml"), """
                    environments:
                      shop:
                        endpoint: %s
                        headers:
                          Authorization: Bearer {{secret.token}}
                        captures:
                          secret.token: $.data.token
                    """.formatted(server.url()));
            Files.writeString(folder.resolve("a.graphql"), "{ token }");
            String script = """
                    printf pass | gnome-keyring-daemon --foreground --unlock --components=secrets >/dev/null 2>&1 &
                    daemon=$!
                    until dbus-send --session --print-reply --dest=org.freedesktop.DBus / \\
                        org.freedesktop.DBus.NameHasOwner string:org.freedesktop.secrets | grep -q true
                    do kill -0 $daemon || exit; done
                    "$1" run a.graphql --env shop 2>&1
                    "$1" run a.graphql --env shop
                    kill $daemon
                    """;
            Shell.Outcome outcome = new Shell(folder)
                    .with("HOME", folder)
                    .with("XDG_RUNTIME_DIR", folder)
                    .pipe("", "dbus-run-session", "--", "sh", "-c", script, "sh", Installed.launcher());

            assertThat(outcome.out()).startsWith("Captured the secret token, which is now in the keychain.");
            assertThat(server.exchanges())
                    .extracting(each -> each.header("Authorization"))
                    .containsExactly("", "Bearer kept-safe");
        }
    }

    private static boolean holds(Path file, String text) {
        try {
            return Files.exists(file)
                    && Files.readString(file, StandardCharsets.ISO_8859_1).contains(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
