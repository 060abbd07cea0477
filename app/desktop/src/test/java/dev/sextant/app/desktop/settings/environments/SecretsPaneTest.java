package dev.sextant.app.desktop.settings.environments;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.Bookshop;
import dev.sextant.app.desktop.InBookshop;
import dev.sextant.app.desktop.Library;
import dev.sextant.app.desktop.WindowRobot;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.storage.UserData;
import dev.sextant.peers.Exchange;
import dev.sextant.peers.ScriptedProvider;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class SecretsPaneTest extends InBookshop {
    private static final String HEADER = "planted-in-a-header-4711";
    private static final String PANEL = "planted-in-the-panel-4712";
    private static final String CURL = "planted-in-curl-4713";

    @Test
    void aPlantedTokenIsInNoFileAndNoExport() {
        try (WindowRobot robot = shop.open()) {
            // It first comes in a response, where nothing tells that it is a secret.
            shop.reply = "{\"data\":{\"hours\":\"" + HEADER + "\"}}";
            shop.run(robot, "query Before { hours }");
            robot.showEnvironmentHeaders();
            robot.paste("X-Api-Key: " + HEADER + "\n# Authorization: Basic " + HEADER);
            robot.shortcut(KeyCode.COMMA);
            robot.click("Authentication");
            robot.click("#setting-auth-type");
            robot.click("Bearer token");
            Bookshop.fill(robot, "#setting-auth-token", PANEL);
            robot.keys(KeyCode.ESCAPE);
            Bookshop.awaitNoDialog(robot);
            assertThat(robot.text("#credentials")).contains("api_key, authorization, token");
            robot.shortcut(KeyCode.DIGIT3);
            robot.paste("{\"echo\": \"" + PANEL + "\"}");
            Exchange sent = shop.run(robot, "query After { hours }");
            assertThat(sent.header("X-Api-Key") + " " + sent.header("Authorization"))
                    .isEqualTo(HEADER + " Bearer " + PANEL);

            for (String copy : List.of("copyCurl", "copyFetch", "copyBody")) {
                robot.interact(() -> Views.copy(""));
                robot.menu("Operation", copy);
                robot.await(
                        "the copy",
                        () -> String.valueOf(Clipboard.getSystemClipboard().getString())
                                .contains("After"));
                assertThat(robot.read(() -> Clipboard.getSystemClipboard().getString()))
                        .doesNotContain("planted");
            }
            robot.reporter().uncaughtException(Thread.currentThread(), new IllegalStateException("With " + HEADER));
            robot.awaitText("#failure", "Something went wrong");
            robot.click("Dismiss");
            robot.shortcut(KeyCode.T);
            robot.paste("curl " + shop.server.url() + " -H 'Authorization: Bearer " + CURL
                    + "' -d '{\"query\":\"{ waiting }\"}'");
            robot.await(
                    "the desk to be stored",
                    () -> !shop.filesWith("{ waiting }").isEmpty());
            assertThat(shop.filesWith("planted")).isEmpty();
            assertThat(shop.keychain.entries).isEmpty();

            robot.click("#saveEnvironments");
            robot.await("the file", () -> shop.read("sextant.yaml").contains("{{secret.token}}"));
        }
        assertThat(shop.filesWith("planted")).isEmpty();
        assertThat(shop.filesWith("{{secret.api_key}}"))
                .extracting(Path::toString)
                .containsExactlyInAnyOrder("sextant.yaml", "sextant.db", "sextant.log");
        assertThat(shop.keychain.entries.values()).contains(HEADER, PANEL);
    }

    @Test
    void theOfferPutsAPlaceholderInTheTextAndTheTokenOutlastsTheWindow() {
        try (WindowRobot robot = shop.open()) {
            robot.showEnvironmentHeaders();
            robot.paste("Authorization: Bearer " + HEADER);
            robot.click("Keep Credentials in the Keychain");

            assertThat(robot.code("headers")).isEqualTo("Authorization: Bearer {{secret.authorization}}\n");
            assertThat(robot.text("#credentials")).isEmpty();
        }
        try (WindowRobot robot = shop.resume()) {
            assertThat(shop.run(robot, "{ hours }").header("Authorization")).isEqualTo("Bearer " + HEADER);
        }
    }

    @Test
    void aCapturedTokenIsInNoFileHoweverARunSpelledIt() {
        shop.replace(
                "sextant.yaml",
                "    variables:",
                "    captures:\n      secret.token: $.data.login.token\n    variables:");
        try (WindowRobot robot = shop.open()) {
            shop.reply = "{\"data\":{\"hours\":\"?t=planted%2B4711%2F\"}}";
            shop.run(robot, "query Before { hours }");
            shop.reply = "{\"data\":{\"login\":{\"token\":\"first\",\"token\":\"planted\\u002B4711\\/\"}}}";
            shop.run(robot, "mutation { login { token } }");
            robot.await("the capture", () -> !shop.keychain.entries.isEmpty());
            robot.reporter()
                    .uncaughtException(Thread.currentThread(), new IllegalStateException("With planted&#43;4711/"));
            robot.awaitText("#failure", "With {{secret.token}}");
        }

        assertThat(shop.keychain.entries.values()).containsExactly("planted+4711/");
        assertThat(shop.filesWith("planted")).isEmpty();
        assertThat(shop.filesWith("?t={{secret.token}}"))
                .extracting(Path::toString)
                .containsExactly("sextant.db");
    }

    @Test
    void anOAuthTokenThatTheServerEchoesIsInNoFile() throws IOException {
        try (var provider = new ScriptedProvider()) {
            shop.replace(
                    "sextant.yaml", "    variables:", """
                        auth:
                          type: oauth-code
                          authorizationUrl: %s
                          tokenUrl: %s
                          clientId: sextant
                          redirectUrl: http://localhost/any/path
                        variables:\
                    """.formatted(provider.url("authorize"), provider.url("token")));
            shop.reply = "{\"errors\":[{\"message\":\"Not with access-token-1.\"}]}";
            try (WindowRobot robot = shop.open()) {
                robot.shortcut(KeyCode.DIGIT2);
                robot.paste("{ hours }");
                robot.shortcut(KeyCode.ENTER);
                robot.await("the browser to open", () -> !robot.prompts.browsed.isEmpty());
                assertThat(robot.prompts.browsed.get(0).getQuery())
                        .containsPattern("redirect_uri=http://localhost:\\d+/any/path&");
                ScriptedProvider.visit(robot.prompts.browsed.get(0));
                robot.awaitText("#resultStatus", "200");
                robot.await(
                        "the history",
                        () -> !shop.filesWith("Not with {{secret.accessToken}}.")
                                .isEmpty());
            }
        }

        assertThat(shop.filesWith("access-token-1")).isEmpty();
    }

    @Test
    void aKeychainThatRefusesASecretIsNotCalledMissing() {
        shop.keychain.writesLeft = 0;
        try (WindowRobot robot = shop.open()) {
            robot.showEnvironmentHeaders();
            robot.paste("Authorization: Bearer " + HEADER);
            robot.menu("Workspace", "keepCredentials");

            robot.awaitText("#failure", "The keychain refused to keep authorization");
        }
    }

    @Test
    void withoutAKeychainASecretLastsUntilExitAndTheWindowSaysSo() {
        UserData home = UserData.in(shop.homeFolder);
        home.settings().put("trusted." + shop.folder, "true");
        try (WindowRobot robot = Bookshop.open(Optional.of(shop.folder.toString()), home)) {
            robot.showEnvironmentHeaders();
            robot.paste("Authorization: Bearer " + HEADER);
            robot.menu("Workspace", "keepCredentials");

            robot.awaitText("#news", "secrets last until Sextant exits");
            assertThat(shop.run(robot, "{ hours }").header("Authorization")).isEqualTo("Bearer " + HEADER);
        }
        try (WindowRobot robot = Bookshop.open(Optional.empty(), UserData.in(shop.homeFolder))) {
            robot.shortcut(KeyCode.DIGIT5);
            robot.awaitText("#problems", "has no secret \"authorization\"");
        }
    }

    @Test
    void aFolderReachesNothingBeyondItselfUntilItIsTrusted() throws IOException {
        Files.writeString(temporary.resolve("outside.graphql"), Library.SDL);
        shop.replace(
                "sextant.yaml",
                "  offline:\n    schema: schema.graphql",
                "  offline:\n    schema: ../outside.graphql\n  asked:\n    endpoint: " + shop.server.url());
        shop.keychain.write("token in staging of " + shop.folder, "hidden-value");
        try (WindowRobot robot = Bookshop.open(Optional.of(shop.folder.toString()), shop.home())) {
            robot.awaitText("#trust", "Do you trust bookshop?");
            robot.awaitText("#titles", "all");
            robot.run("Failed");
            assertThat(robot.text("#right")).contains("may not contact a server, until you trust it");
            robot.shortcut(KeyCode.DIGIT3);
            robot.paste("{\"a\": \"{{secret.token}}\", \"b\": \"{{env.SHELF}}\"}");
            robot.shortcut(KeyCode.DIGIT5);
            robot.awaitText("#problems", "may not read the secret token");
            robot.awaitText("#problems", "may not read the environment variable SHELF");
            Bookshop.choose(robot, "offline");
            robot.awaitText("#failure", "outside.graphql, which is outside it");
            robot.click("#environment");
            robot.click("#use-asked");
            robot.awaitText("#schemaState", "No schema");
            robot.shortcut(KeyCode.I);
            robot.awaitText("#failure", "may not contact a server");
            assertThat(shop.server.exchanges()).isEmpty();

            Bookshop.choose(robot, "staging");
            robot.click("Trust This Folder");
            robot.await("the trust", () -> !robot.lookup("#trust").query().isVisible());
            assertThat(shop.run(robot, "{ hours }").body()).contains("hidden-value", "top");
        }
        try (WindowRobot robot = shop.resume()) {
            assertThat(robot.text("#trust")).isEmpty();
            robot.menu("File", "distrust");
            robot.awaitText("#trust", "Do you trust");
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void variablesThatAreALinkOutOfAFolderThatIsNotTrustedAreNotRead() throws IOException {
        Files.createSymbolicLink(
                shop.folder.resolve("books/all.variables.json"),
                Files.writeString(temporary.resolve("private"), "private"));
        try (WindowRobot robot = Bookshop.open(Optional.of(shop.folder.toString()), shop.home())) {
            robot.awaitText("#failure", "may not read books/all.variables.json");
            assertThat(robot.code("variables")).isEmpty();
        }
    }

    @Test
    void savingAsAWorkspaceMovesAPasswordInTheVariablesToTheKeychainAndLeavesOneInTheTextUnsaved() throws IOException {
        Path made = Files.createDirectory(temporary.resolve("made"));
        try (WindowRobot robot = Bookshop.open(Optional.of(Library.writeTo(made).toString()), shop.home())) {
            Bookshop.fill(robot, "#endpoint", shop.server.url());
            robot.shortcut(KeyCode.DIGIT2);
            robot.paste("mutation Literal { login(password: \"in the text\") }");
            robot.shortcut(KeyCode.T);
            robot.paste("query Login { hours }");
            robot.shortcut(KeyCode.DIGIT3);
            robot.paste("{\"password\": \"" + PANEL + "\", \"nextToken\": \"2\"}");
            robot.awaitText("#tabSecrets", "The variables hold a credential: password |");

            robot.prompts.files.add(made);
            robot.menu("File", "saveWorkspace");
            robot.awaitText("#news", "secret in the text: Literal");

            assertThat(made.resolve("Login.variables.json"))
                    .hasContent("{\"password\": \"{{secret.password}}\", \"nextToken\": \"2\"}");
            assertThat(made.resolve("Literal.graphql")).doesNotExist();
            assertThat(shop.run(robot, "query Login { hours }").body()).contains(PANEL);
        }
        assertThat(shop.filesWith(PANEL)).isEmpty();
    }

    @Test
    void aSaveMovesACredentialInTheVariablesUnderAFreeNameUnlessItIsToBeLeftAsTyped() {
        shop.keychain.write("password in staging of " + shop.folder, "of another user");
        try (WindowRobot robot = shop.open()) {
            robot.awaitText("#titles", "all");
            robot.shortcut(KeyCode.DIGIT3);
            robot.paste("{\"password\": \"mine\"}");
            robot.shortcut(KeyCode.S);
            robot.await("the save", () -> shop.read("books/all.variables.json").contains("{{secret.password2}}"));

            robot.paste("{\"password\": \"for tests\"}");
            robot.click("Leave as Typed");
            robot.shortcut(KeyCode.S);
            robot.await("the save", () -> shop.read("books/all.variables.json").contains("for tests"));
        }
        assertThat(shop.keychain.entries.values()).containsExactlyInAnyOrder("of another user", "mine");
    }
}
