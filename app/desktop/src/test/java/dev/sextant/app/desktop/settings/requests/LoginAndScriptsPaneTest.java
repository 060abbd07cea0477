package dev.sextant.app.desktop.settings.requests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.Bookshop;
import dev.sextant.peers.OrdersGateway;
import dev.sextant.peers.OrdersProject;
import java.io.IOException;
import java.time.Duration;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class LoginAndScriptsPaneTest extends AtTheGatewayWindow {
    @Test
    void useAsBearerTokenSetsUpTheCaptureTheHeaderAndTheLogin() {
        project.create("timeout: 30");
        openWindow(true);
        openFile("auth/login.graphql");
        robot.run("200");
        selectInTree("token");

        robot.menu("Result", "useAsBearer");

        awaitFile("sextant.yaml", "login:");
        robot.awaitText("#news", "auth/login.graphql runs by itself when the token is missing or has expired.");
        assertThat(project.read("sextant.yaml"))
                .contains(
                        "secret.token: $.data.login.token",
                        "Authorization: \"Bearer {{secret.token}}\"",
                        "login: auth/login.graphql");
        openFile("me.graphql");
        run();
        gateway.revokeTokens();
        run();
        assertThat(gateway.log()).containsExactly("login", "200", "401", "login", "200");
    }

    @Test
    void aTokenThatExpiresAfterTwoSecondsNeverStopsASeries() {
        gateway.withTokensFor(Duration.ofSeconds(2));
        project.create(OrdersProject.WITH_LOGIN).write("me.graphql", "{ me(delay: 250) }");
        openWindow(true);
        openFile("me.graphql");

        for (int i = 0; i < 9; i++) {
            run();
            assertThat(robot.json()).contains("ann");
        }

        assertThat(gateway.received())
                .filteredOn(OrdersGateway.Received::isLogin)
                .hasSizeGreaterThan(1);
    }

    @Test
    void aJwtShowsItsClaimsAndSignOutForgetsIt() throws IOException {
        project.create(OrdersProject.WITH_LOGIN);
        openWindow(true);
        openFile("me.graphql");
        String token = run().header("Authorization").substring("Bearer ".length());

        robot.menu("Workspace", "currentValues");
        robot.awaitText("#currentValues", "secret.token | •••••• | captured");
        assertThat(robot.text("#currentValues"))
                .contains("A JWT that expires at", "in 59 minutes", "\"sub\": \"ann\"")
                .doesNotContain(token);
        robot.click("#signOut");

        robot.await(
                "the keychain",
                () -> keychain.read("token in dev of " + project.root()).isEmpty());
        robot.click("Close");
        Bookshop.awaitNoDialog(robot);
        run();
        assertThat(gateway.log()).containsExactly("login", "200", "login", "200");
        robot.close();
        assertThat(stored()).doesNotContain(token);
    }

    @Test
    void aScriptWrittenInATabSignsTenMutations() {
        gateway.withoutLogin().withSignatures();
        project.create("headers: {Idempotency-Key: '{{$uuid}}'}");
        openWindow(true);
        openFile("orders/create.graphql");
        robot.menu("Operation", "requestSettings");
        robot.click("#edit-before");
        Bookshop.awaitNoDialog(robot);
        robot.await(
                "the script",
                () -> robot.area("plainText") != null && robot.area("plainText").isFocused());
        robot.paste(OrdersProject.SIGNING_SCRIPT);
        robot.shortcut(KeyCode.S);
        awaitFile("orders/create.before.js", "X-Signature");
        robot.shortcut(KeyCode.ENTER);
        robot.awaitText("#result", "create.before.js is not an operation.");

        openFile("orders/create.graphql");
        for (int i = 0; i < 10; i++) {
            run();
        }

        assertThat(gateway.orders()).isEqualTo(10);
    }

    @Test
    void aScriptsLogAndErrorAreInDetailsAndTheErrorLinksToItsLine() {
        gateway.withoutLogin();
        project.create("after: check.js").write("check.js", "console.log('Hello,', response.json.data.me)\n\nnope()\n");
        openWindow(true);
        openFile("me.graphql");

        robot.shortcut(KeyCode.ENTER);
        robot.awaitText("#result", "check.js:3: ReferenceError");
        assertThat(robot.json()).contains("ann");
        robot.shortcut(KeyCode.SHIFT, KeyCode.H);

        robot.awaitText("#detailsError", "check.js:3: ReferenceError");
        robot.await(
                "the log",
                () -> robot.lookup("#details")
                        .<ListView<?>>query()
                        .getItems()
                        .toString()
                        .contains("check.js: Hello, ann"));
        robot.click("Go to the Line That Failed");
        robot.await(
                "the line",
                () -> robot.area("plainText") != null && robot.area("plainText").getCurrentParagraph() == 2);
    }

    @Test
    void aFolderThatIsNotTrustedRunsNoScript() {
        project.create("before: log.js").write("log.js", "console.log(1)");
        openWindow(false);
        openFile("me.graphql");

        robot.shortcut(KeyCode.ENTER);

        robot.awaitText("#result", "may not run the script log.js, until you trust it.");
    }
}
