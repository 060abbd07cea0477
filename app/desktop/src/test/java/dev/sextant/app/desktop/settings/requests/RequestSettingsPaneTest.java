package dev.sextant.app.desktop.settings.requests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.Bookshop;
import dev.sextant.peers.OrdersGateway;
import java.io.IOException;
import java.util.Objects;
import javafx.scene.control.DialogPane;
import javafx.scene.control.ListView;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.stage.Window;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RequestSettingsPaneTest extends AtTheGatewayWindow {
    @BeforeEach
    void writeProject() {
        gateway.withoutLogin();
        project.create("headers: {X-Tenant: acme}")
                .write("orders/_folder.yaml", "# Ours.\nheaders: {X-Area: orders}\n");
    }

    @Test
    void thePaneShowsOwnHeadersAboveInheritedOnesWhichCanBeSwitchedOff() {
        openWindow(true);
        openFile("orders/create.graphql");
        robot.shortcut(KeyCode.DIGIT4);
        robot.awaitText(
                "#inheritedHeaders", "X-Tenant: acme | from defaults | X-Area: orders | from orders/_folder.yaml");

        robot.write("X-Own: mine");
        robot.click("#inherited-X-Tenant");
        assertThat(run().headers())
                .containsEntry("X-Own", "mine")
                .containsEntry("X-Area", "orders")
                .doesNotContainKey("X-Tenant");

        robot.shortcut(KeyCode.S);
        awaitFile("orders/create.request.yaml", "null");
        assertThat(project.read("orders/create.request.yaml")).isEqualTo("headers:\n  X-Own: mine\n  X-Tenant: null\n");

        robot.click("#inherited-X-Tenant");
        assertThat(run().header("X-Tenant")).isEqualTo("acme");
        openFile("me.graphql");
        assertThat(run().headers()).doesNotContainKeys("X-Own", "X-Area");
    }

    @Test
    void theSmallestWindowHasRoomForOwnHeadersAndInheritedOnes() {
        openWindow(true);
        openFile("orders/create.graphql");
        robot.shrink();
        robot.shortcut(KeyCode.DIGIT4);
        robot.awaitText("#inheritedHeaders", "X-Area: orders");

        robot.await("two lines of each", () -> heightOf("#ownHeaders") >= 48 && heightOf("#inheritedHeaders") >= 48);
    }

    @Test
    void besideAScriptThePaneSaysThatItEditsTheEnvironment() {
        project.write("sign.js", "// Signs.\n");
        openWindow(true);
        openFile("me.graphql");
        robot.shortcut(KeyCode.DIGIT4);
        robot.prompts.files.add(project.file("sign.js"));
        robot.shortcut(KeyCode.O);
        robot.await("the environment's headers", () -> robot.stage().getScene().lookup("#headers") != null);

        assertThat(robot.read(() -> isSelected("#showEnvironmentHeaders"))).isTrue();
        assertThat(robot.read(() -> isSelected("#showOwnHeaders"))).isFalse();

        robot.shortcut(KeyCode.W);
        robot.await("the operation's headers", () -> isSelected("#showOwnHeaders"));
    }

    private boolean isSelected(String query) {
        return ((ToggleButton) robot.stage().getScene().lookup(query)).isSelected();
    }

    private double heightOf(String query) {
        return robot.stage().getScene().lookup(query).getLayoutBounds().getHeight();
    }

    @Test
    void theDialogRefusesAValueThatItsFileCouldNotHold() {
        openWindow(true);
        robot.shortcut(KeyCode.T);
        robot.paste("{ me }");
        robot.menu("Operation", "requestSettings");
        Bookshop.fill(robot, "#setting-timeout", "soon");
        robot.click("#confirm");

        robot.awaitText("#requestSettingsStatus", "timeout is \"soon\"");
        Bookshop.fill(robot, "#setting-timeout", "5");
        confirm();
        run();
    }

    @Test
    void anUnsavedTabsSettingsComeBackAfterARestartWithoutTheirCredential() throws IOException {
        openWindow(true);
        robot.shortcut(KeyCode.T);
        robot.paste("{ me }");
        robot.menu("Operation", "requestSettings");
        Bookshop.fill(robot, "#setting-endpoint", gateway.url() + "?own");
        Bookshop.fill(robot, "#requestHeaders", "X-Api-Key: typed-api-key");
        confirm();
        assertThat(run().header("X-Api-Key")).isEqualTo("typed-api-key");
        robot.click("Move to Keychain");
        robot.await(
                "the keychain",
                () -> keychain.read("api_key in dev of " + project.root()).isPresent());
        robot.close();
        assertThat(stored()).doesNotContain("typed-api-key");

        openWindow(true);
        Bookshop.awaitCode(robot, "operation", "{ me }");

        assertThat(run().header("X-Api-Key")).isEqualTo("typed-api-key");
        assertThat(gateway.last().target()).isEqualTo("/graphql?own");
    }

    @Test
    void aCredentialThatWasOnlyTypedIsNotStoredAndSavingMovesItToTheKeychain() throws IOException {
        openWindow(true);
        openFile("me.graphql");
        robot.shortcut(KeyCode.DIGIT4);
        robot.paste("Authorization: Bearer only-typed-token");
        run();
        robot.close();
        assertThat(stored()).doesNotContain("only-typed-token");

        openWindow(true);
        robot.shortcut(KeyCode.DIGIT4);
        Bookshop.awaitCode(robot, "ownHeaders", "Authorization: Bearer {{secret.authorization}}\n");
        robot.paste("Authorization: Bearer second-typed-token");
        robot.shortcut(KeyCode.S);

        awaitFile("me.request.yaml", "Bearer {{secret.authorization}}");
        assertThat(run().header("Authorization")).isEqualTo("Bearer second-typed-token");
    }

    @Test
    void settingsThatChangeOnDiskAreFollowedAndNeverOverwritten() {
        openWindow(true);
        openFile("me.graphql");
        robot.shortcut(KeyCode.DIGIT4);
        project.write("me.request.yaml", "headers: {X-A: first}");
        Bookshop.awaitCode(robot, "ownHeaders", "X-A: first\n");

        robot.paste("X-A: mine");
        project.write("me.request.yaml", "headers: {X-A: theirs}");
        robot.shortcut(KeyCode.S);

        robot.click("Keep Mine");
        assertThat(project.read("me.request.yaml")).isEqualTo("headers: {X-A: theirs}");
    }

    @Test
    void aFoldersSettingsAreEditedInPlace() {
        openWindow(true);
        openFile("orders/create.graphql");
        robot.shortcut(KeyCode.DIGIT8);
        robot.menu("Workspace", "folderSettings");
        Bookshop.fill(robot, "#setting-timeout", "5");
        robot.click("#ownAuth");
        confirm();

        assertThat(project.read("orders/_folder.yaml"))
                .isEqualTo("# Ours.\nheaders: {X-Area: orders}\ntimeout: 5\nauth: none\n");
    }

    @Test
    void aMisspeltKeyLinksToItsLineAndNothingIsSent() {
        project.write("orders/_folder.yaml", "timeout: 5\nheadres: {}\n");
        openWindow(true);
        openFile("orders/create.graphql");

        robot.shortcut(KeyCode.ENTER);
        robot.awaitText("#result", "orders/_folder.yaml:2:1: Unknown key \"headres\"");
        robot.click("Go to the Line That Failed");

        robot.await(
                "the file",
                () -> robot.area("plainText") != null && robot.area("plainText").getCurrentParagraph() == 1);
        assertThat(gateway.received()).isEmpty();
    }

    @Test
    void aValueIsCapturedFromAResultAndCanBeSeenAndCleared() {
        project.create("");
        openWindow(true);
        openFile("orders/create.graphql");
        run();
        selectInTree("id");
        robot.menu("Result", "captureAs");
        Bookshop.fill(robot, "#captureName", "orderId");
        confirm();
        openFile("orders/get.graphql");
        assertThat(run().body()).contains("\"id\":\"order-1\"");

        openFile("orders/create.graphql");
        run();
        robot.menu("Workspace", "currentValues");
        robot.awaitText("#currentValues", "orderId | order-2 | captured | Clear | pass | correct-horse | variable");
        robot.click("#clear-orderId");

        robot.await(
                "the value to go",
                () -> robot.lookup("#clear-orderId").tryQuery().isEmpty());
    }

    @Test
    void copyAsAndTheHistoryShowWhatWasSent() {
        project.write("me.request.yaml", "headers: {X-Id: '{{$uuid}}', X-Api-Key: '{{key}}'}\nbefore: mark.js");
        project.write("mark.js", "request.headers['X-Mark'] = 'scripted'");
        openWindow(true);
        openFile("me.graphql");
        String id = run().header("X-Id");

        assertThat(robot.copied(() -> robot.shortcut(KeyCode.SHIFT, KeyCode.C)))
                .contains("X-Id: " + id, "X-Mark: scripted")
                .doesNotContain(OrdersGateway.SIGNING_KEY);

        robot.shortcut(KeyCode.DIGIT9);
        robot.awaitText("#runs", "Me");
        robot.keys(KeyCode.DOWN);
        robot.keys(KeyCode.ENTER);
        robot.shortcut(KeyCode.SHIFT, KeyCode.H);
        robot.await(
                "the stored request",
                () -> robot.lookup("#details")
                        .<ListView<?>>tryQuery()
                        .filter(list -> list.getItems().toString().contains(id)
                                && !list.getItems().toString().contains("HTTP/1.1"))
                        .isPresent());
        assertThat(robot.read(() ->
                        robot.lookup("#details").<ListView<?>>query().getItems().toString()))
                .contains("X-Mark: scripted")
                .doesNotContain(OrdersGateway.SIGNING_KEY);
        assertThat(run().header("X-Mark")).isEqualTo("scripted");
        assertThat(gateway.last().header("X-Id")).isNotEqualTo(id);
    }

    @Test
    void eachExactCommandLineIsAskedAbout() {
        project.create("commands: {who: [echo, from-a-program]}\nheaders: {X-Who: '{{command.who}}'}");
        openWindow(true);
        openFile("me.graphql");

        robot.shortcut(KeyCode.ENTER);
        robot.awaitText(".dialog-words", "[\"echo\",\"from-a-program\"]");
        // On Linux the dialog gets its least height, and what does not fit is cut off.
        DialogPane pane = robot.read(() -> Window.getWindows().stream()
                .map(window -> (DialogPane) window.getScene().lookup(".dialog-pane"))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow());
        assertThat(robot.read(() -> pane.minHeight(pane.getWidth())))
                .isEqualTo(robot.read(() -> pane.prefHeight(pane.getWidth())));
        confirm();
        robot.awaitText("#resultStatus", "200");
        assertThat(gateway.last().header("X-Who")).isEqualTo("from-a-program");
        robot.close();

        openWindow(true);
        Bookshop.awaitCode(robot, "operation", project.read("me.graphql"));
        run();
        robot.close();

        project.create("commands: {who: [echo, changed]}\nheaders: {X-Who: '{{command.who}}'}");
        openWindow(true);
        Bookshop.awaitCode(robot, "operation", project.read("me.graphql"));
        robot.shortcut(KeyCode.ENTER);
        robot.awaitText(".dialog-words", "changed");
        robot.keys(KeyCode.ESCAPE);
        robot.awaitText("#result", "You did not allow this program to run.");
        assertThat(gateway.received()).hasSize(2);
    }
}
