package dev.sextant.app.desktop.authoring.editor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.AtTheWindow;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class EditorPaneTest extends AtTheWindow {
    @Test
    void typingIsIndentedAndColoured() {
        robot.write("query {");
        robot.keys(KeyCode.ENTER);
        robot.write("hours");
        robot.keys(KeyCode.ENTER);
        robot.write("}");

        assertThat(robot.code("operation")).isEqualTo("query {\n  hours\n}");
        assertThat(robot.styled("operation", "keyword")).containsExactly("query");
        assertThat(robot.styled("operation", "field")).containsExactly("hours");
        assertThat(robot.text("#caret")).isEqualTo("Ln 3, Col 2");
    }

    @Test
    void aMistakeIsUnderlinedAndExplainedOnHover() {
        robot.paste("{ books { titel } }");
        assertThat(robot.styled("operation", "squiggle-error")).containsExactly("titel");

        robot.moveTo(robot.read(
                () -> robot.area("operation").getCharacterBoundsOnScreen(11, 12).orElseThrow()));

        robot.awaitText(".mark-tooltip", "Did you mean \"title\"?");
    }

    @Test
    void aProblemLeadsToItsPlace() {
        robot.paste("{\n  books {\n    titel\n  }\n}");
        assertThat(robot.text("#problemCount")).isEqualTo("1 problem");
        robot.click("#problemCount");
        assertThat(robot.text("#problems")).endsWith("Ln 3, Col 5");

        robot.click(".problem-message");
        robot.write("title");

        assertThat(robot.code("operation")).isEqualTo("{\n  books {\n    title\n  }\n}");
        assertThat(robot.text("#problemCount")).isEqualTo("No problems");
    }

    @Test
    void formatIsOneUndoStepByKeysAndByButton() {
        List<Runnable> ways = List.of(
                () -> robot.shortcut(KeyCode.SHIFT, KeyCode.P),
                () -> robot.keys(KeyCode.SHIFT, KeyCode.ALT, KeyCode.F),
                () -> robot.click("#format"));
        robot.paste("{hours # when\nbooks{title}}");
        for (Runnable format : ways) {
            format.run();
            assertThat(robot.code("operation")).isEqualTo("{\n  hours # when\n  books {\n    title\n  }\n}\n");

            robot.shortcut(KeyCode.Z);
            assertThat(robot.code("operation")).isEqualTo("{hours # when\nbooks{title}}");
        }
    }

    @Test
    void formatLeavesASyntaxErrorAloneAndSaysSo() {
        robot.paste("{hours(}");

        robot.click("#format");

        assertThat(robot.code("operation")).isEqualTo("{hours(}");
        assertThat(robot.text("#notice")).startsWith("Fix the syntax error first");
    }

    @Test
    void onlyLinesNearTheViewAreStyledAndVeryLongOnesNever() {
        robot.paste("# first\n" + "# between\n".repeat(3_000) + "# " + "long ".repeat(500) + "\n# last");
        robot.await(
                "the end to be in view",
                () -> robot.area("operation").allParToVisibleParIndex(3_002).isPresent());
        robot.await(
                "the end to be styled",
                () -> robot.area("operation").getStyleOfChar(3_002, 0).contains("comment"));
        assertThat(robot.styled("operation", "comment")).hasSizeLessThan(300).noneMatch(part -> part.contains("long"));

        robot.shortcut(KeyCode.HOME);

        robot.await(
                "the start to be styled",
                () -> robot.area("operation").getStyleOfChar(0, 0).contains("comment"));
    }
}
