package dev.sextant.app.desktop.authoring.builder;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.AtTheWindow;
import dev.sextant.app.desktop.Shop;
import java.io.IOException;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class RowActionsTest extends AtTheWindow {
    @Override
    protected Path writeSchemaTo(Path folder) throws IOException {
        return Shop.writeTo(folder);
    }

    @Test
    void eachKindOfArgumentHasItsEditor() {
        robot.paste("{ teas(first: 5, loose: true, kind: BLACK, tags: [], by: { name: \"x\" }) { name } }");

        robot.click(robot.rowPart(".text-field", "query", "teas", "first:"));
        robot.keys(KeyCode.UP);
        robot.keys(KeyCode.ENTER);
        robot.click(robot.rowPart(".switch", "query", "teas", "loose:"));
        robot.click(robot.rowPart(".menu-button", "query", "teas", "kind:"));
        robot.click("null");
        robot.click("Add an item");
        robot.setValue("rare", "query", "teas", "tags:", "[0]");
        robot.tick("query", "teas", "by:", "code:");
        robot.tick("query", "teas", "size:");
        robot.tick("query", "teas", "size:", "label:");
        command(KeyCode.N);

        assertThat(robot.code("operation"))
                .isEqualTo(
                        "{ teas(first: 6, loose: false, kind: null, tags: [\"rare\"], by: { code: \"\" }, size: { grams: 0, label: null }) { name } }");
    }

    @Test
    void oneClickMakesAVariableAndAnotherTheValue() {
        robot.paste("query Q { teas(kind: GREEN) { name } }");

        robot.click(robot.rowPart(".row-variable", "query", "teas", "kind:"));
        assertThat(robot.code("operation")).isEqualTo("query Q($kind: Kind) { teas(kind: $kind) { name } }");
        assertThat(robot.code("variables")).isEqualTo("{\n  \"kind\": \"GREEN\"\n}");

        command(KeyCode.V);
        assertThat(robot.code("operation")).isEqualTo("query Q { teas(kind: GREEN) { name } }");
        assertThat(robot.code("variables")).isEmpty();

        robot.shortcut(KeyCode.Z);
        assertThat(robot.code("operation")).contains("$kind");
        assertThat(robot.code("variables")).contains("GREEN");
    }

    @Test
    void theKeyboardRepeatsAliasesAndConditionsTheFieldAtTheCaret() {
        robot.paste("query Q { hours }");
        robot.keys(KeyCode.LEFT);
        robot.keys(KeyCode.LEFT);

        command(KeyCode.R);
        command(KeyCode.A);
        robot.write("late");
        robot.keys(KeyCode.ENTER);
        command(KeyCode.I);
        command(KeyCode.V);
        robot.keys(KeyCode.LEFT);
        command(KeyCode.K);
        robot.keys(KeyCode.ENTER);

        assertThat(robot.code("operation"))
                .isEqualTo(
                        "query Q($includeHours: Boolean!) { hours late: hours @include(if: $includeHours) @skip(if: true) }");
    }

    @Test
    void theMenusSelectAllScalarsAndClear() {
        robot.paste("{ hours }");

        robot.click(robot.rowPart(".row-more", "query", "teas"));
        robot.click("#row-selectScalars");
        assertThat(robot.code("operation")).isEqualTo("{ hours teas { name price } }");

        robot.menu("Builder", "clearSelection");
        assertThat(robot.code("operation")).isEqualTo("{ hours teas }");

        robot.keys(KeyCode.SHIFT, KeyCode.F10);
        robot.click("#row-repeatField");
        assertThat(robot.code("operation")).isEqualTo("{ hours teas teas2: teas }");
    }

    @Test
    void whatIsDeprecatedIsHiddenOnRequest() {
        robot.paste("{ teas { name } }");
        assertThat(robot.text("#builder")).contains("grade");

        robot.click("#hideDeprecated");
        assertThat(robot.text("#builder")).doesNotContain("grade");
        command(KeyCode.H);
        assertThat(robot.text("#builder")).contains("grade");
    }

    @Test
    void aSecondClickGivesBackWhatTheFirstFound() {
        robot.paste("{ teas(by: { name: \"kept\" }) { name } }");

        robot.tick("query", "teas", "by:", "code:");
        robot.tick("query", "teas", "by:", "code:");

        assertThat(robot.code("operation")).isEqualTo("{ teas(by: { name: \"kept\" }) { name } }");
    }

    @Test
    void theCaretOpensItsRowAndTheFooterLeadsToTheDocs() {
        robot.paste("{ teas { price } }");
        robot.click(robot.rowPart(".row-arrow", "query", "teas"));
        assertThat(robot.ticked()).containsExactly("query", "teas");

        robot.interact(() -> robot.area("operation").moveTo("{ teas { pr".length()));
        assertThat(robot.ticked()).containsExactly("query", "teas", "price");
        robot.click("Tea.price: ");
        assertThat(Shop.lines(robot, "#docs")).startsWith("Tea.price: Int!");
    }

    @Test
    void aWayIsFoundAndWritten() {
        robot.shortcut(KeyCode.SHIFT, KeyCode.F);
        robot.write("Tea.prize");
        assertThat(robot.text("#ways"))
                .startsWith(
                        "Tea.price | Int! | query › teas › price | Tea.price | Int! | query › shelf › teas › price | Needs number");

        robot.keys(KeyCode.DOWN);
        robot.keys(KeyCode.ENTER);
        assertThat(robot.code("operation"))
                .isEqualTo("query {\n  shelf(number: 0) {\n    teas {\n      price\n    }\n  }\n}\n");
        assertThat(robot.focused()).isEqualTo("builder");
        assertThat(robot.text(".builder-footer")).startsWith("Tea.price");
    }

    private void command(KeyCode key) {
        robot.keys(KeyCode.SHIFT, KeyCode.ALT, key);
    }
}
