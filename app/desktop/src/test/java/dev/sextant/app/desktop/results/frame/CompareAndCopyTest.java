package dev.sextant.app.desktop.results.frame;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.client.json.Json;
import dev.sextant.peers.Exchange;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class CompareAndCopyTest extends AtTheResult {
    @Test
    void aResultIsComparedWithTheRunBeforeAndAChangeLeadsToItsPlace() {
        receive("{'data':{'a':1,'l':[{'id':1},{'id':2}]}}");
        robot.shortcut(KeyCode.DIGIT1);
        robot.shortcut(KeyCode.D);
        robot.awaitText("#diff", "Nothing to compare yet");

        receive("{'data':{'a':2,'l':[{'id':2}]}}");
        robot.awaitText("#changes", "$.data.a | − 1 | + 2 | $.data.l[0] | − {\"id\":1}");
        assertThat(robot.text("#changeCount")).isEqualTo("2 changes");
        robot.click("+ 2");
        assertThat(robot.text("#resultFooter")).isEqualTo("$.data.a");

        robot.click("#show-diff");
        robot.click("#closeDiff");
        assertThat(robot.text("#show-diff")).isEmpty();
    }

    @Test
    void aPinnedResultIsComparedWithThatOfAnotherTab() {
        receive("{'data':{'a':'here'}}");
        robot.menu("#resultCompare", "pinResult");
        robot.shortcut(KeyCode.T);
        receive("{'data':{'a':'there'}}");
        receive("{'data':{'a':'there'}}");

        command("comparePinned");
        robot.awaitText("#changes", "$.data.a | − \"here\" | + \"there\"");
        robot.click("#withPrevious");
        robot.awaitText("#diff", "No differences");
    }

    @Test
    void theOperationAtTheCaretIsCopiedWithCredentialsOnlyOnRequest() {
        aimAtServer(Exchange::stall);
        robot.click("#show-headers");
        robot.paste("Authorization: Bearer s3cret");
        type("query A { a } query B { ports { name } }");

        assertThat(robot.copied(() -> robot.shortcut(KeyCode.SHIFT, KeyCode.C)))
                .startsWith("curl '" + server.url() + "'")
                .contains("-H 'Authorization: Bearer <token>'", "\"operationName\":\"B\"", "\"code\":\"BGO\"");
        assertThat(robot.copied(() -> robot.menu("#copyAs", "copyCurlSecrets"))).contains("Bearer s3cret");
        assertThat(robot.copied(() -> robot.menu("#copyAs", "copyFetch"))).contains("await fetch(", "Bearer <token>");
        assertThat(Json.parseObject(robot.copied(() -> robot.menu("#copyAs", "copyBody"))))
                .containsEntry("operationName", "B");
        assertThat(robot.copied(() -> robot.menu("Operation", "copyJava")))
                .contains("Documents.query(\"B\"", ".select(\"name\")");
        assertThat(server.exchanges()).isEmpty();
    }

    @Test
    void withoutAServerCurlSaysWhatIsMissing() {
        robot.shortcut(KeyCode.SHIFT, KeyCode.C);

        robot.awaitText("#banner", "Nothing was copied.");
    }
}
