package dev.sextant.app.desktop.authoring.variables;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.authoring.editor.AtTheEditor;
import dev.sextant.peers.Conditions;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class VariablesPaneTest extends AtTheEditor {
    private static final String OPERATION =
            "query A($order: Order!, $kind: Kind) { teas(order: $order, kind: $kind) { name } }";

    @Test
    void keysAndEnumValuesAreCompleted() {
        given(OPERATION);
        robot.shortcut(KeyCode.DIGIT3);
        robot.write("{\"k");
        robot.keys(KeyCode.ENTER);
        assertThat(card("completions")).isEqualTo("GREEN Kind BLACK Kind");

        robot.write("b");
        robot.keys(KeyCode.ENTER);
        assertThat(marked("variables")).isEqualTo("{\"kind\": \"BLACK\"|}");
    }

    @Test
    void wrongAndMissingValuesAreUnderlinedInPlaceAndFixed() {
        given(OPERATION);
        given("variables", "{\"kind\": \"GRE|NE\", \"order\": {\"cups\": 1.5}}");
        assertThat(robot.styled("variables", "squiggle-error")).containsExactly("\"GRENE\"", "{", "1.5");

        robot.keys(KeyCode.ALT, KeyCode.ENTER);
        robot.keys(KeyCode.ENTER);
        assertThat(robot.code("variables")).startsWith("{\"kind\": \"GREEN\",");
    }

    @Test
    void theSkeletonIsThatOfTheOperationAtTheCaret() {
        given(OPERATION + "\nquery B { kettle| }");
        assertThat(robot.text("#problemCount")).isEqualTo("No problems");
        assertThat(robot.text("#fillVariables")).isEmpty();

        robot.shortcut(KeyCode.HOME);
        assertThat(robot.text("#problemCount")).isEqualTo("1 problem");
        robot.click("#fillVariables");
        assertThat(robot.code("variables"))
                .isEqualTo(
                        "{\n  \"order\": {\n    \"kind\": \"GREEN\",\n    \"cups\": 0\n  },\n  \"kind\": \"GREEN\"\n}");
        assertThat(robot.text("#problemCount")).isEqualTo("No problems");
    }

    @Test
    void commentsAndTrailingCommasAreNoProblemAndTheOperationRuns() {
        given(OPERATION);
        given(
                "variables",
                "{\n  // \"kind\": 1,\n  \"order\": {\"kind\": \"GREEN\", /* two */ \"cups\": 2,}, # all\n}");

        assertThat(robot.text("#problemCount")).isEqualTo("No problems");
        assertThat(robot.styled("variables", "comment")).containsExactly("// \"kind\": 1,", "/* two */", "# all");
        robot.shortcut(KeyCode.ENTER);
        Conditions.await("the result", () -> robot.json().contains("\"teas\": ["));
    }
}
