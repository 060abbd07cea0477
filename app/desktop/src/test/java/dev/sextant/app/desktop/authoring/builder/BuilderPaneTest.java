package dev.sextant.app.desktop.authoring.builder;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.AtTheWindow;
import dev.sextant.app.desktop.Shop;
import dev.sextant.assist.builder.RowPath;
import javafx.scene.Node;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class BuilderPaneTest extends AtTheWindow {
    @Test
    void eachClickIsOneEditAndOneUndo() {
        robot.tick("query", "book");
        robot.tick("query", "book", "title");
        assertThat(robot.code("operation")).isEqualTo("query {\n  book(id: \"\") {\n    title\n  }\n}\n");

        robot.shortcut(KeyCode.Z);

        assertThat(robot.code("operation")).isEqualTo("query {\n  book(id: \"\")\n}\n");
        assertThat(robot.ticked()).containsExactly("query", "book", "id:");
    }

    @Test
    void ticksAndValuesFollowTheText() {
        robot.paste("{ books(first: 3) { pages } }");

        assertThat(robot.ticked()).containsExactly("query", "books", "first:", "pages");
        assertThat(robot.text("#builder")).contains("first: | 3 | $ | Int");
    }

    @Test
    void valuesAreTypedOrChosen() {
        robot.paste("{ books(first: 3, genre: POETRY) { pages } }");

        robot.setValue("12", "query", "books", "first:");
        robot.click(robot.rowPart(".menu-button", "query", "books", "genre:"));
        robot.click("TRAVEL");

        assertThat(robot.code("operation")).isEqualTo("{ books(first: 12, genre: TRAVEL) { pages } }");
    }

    @Test
    void whatIsNoValueIsExplainedAndNotWritten() {
        robot.paste("{ books(first: 3) { pages } }");

        robot.setValue("[1", "query", "books", "first:");

        assertThat(robot.code("operation")).isEqualTo("{ books(first: 3) { pages } }");
        assertThat(robot.text("#description")).startsWith("Nothing was changed.");
    }

    @Test
    void runTakesTheValueThatIsStillBeingTyped() {
        robot.paste("{ books(first: true) { pages } }");
        robot.click(robot.rowPart(".text-field", "query", "books", "first:"));
        robot.paste("2");

        robot.run("OK");

        assertThat(robot.code("operation")).isEqualTo("{ books(first: 2) { pages } }");
    }

    @Test
    void theKeyboardDoesItAll() {
        robot.shortcut(KeyCode.DIGIT1);
        robot.keys(KeyCode.DOWN);
        assertThat(robot.text(".builder-footer")).isEqualTo("Query.book:  | Book");
        assertThat(Shop.lines(robot, ".builder-footer")).containsExactly("One book, by its number.");

        robot.keys(KeyCode.SPACE);
        robot.keys(KeyCode.RIGHT);
        robot.keys(KeyCode.ENTER);
        robot.write("7");
        robot.keys(KeyCode.ENTER);
        robot.write("t");
        robot.keys(KeyCode.DOWN);
        robot.keys(KeyCode.SPACE);
        robot.keys(KeyCode.ESCAPE);
        assertThat(robot.code("operation")).isEqualTo("query {\n  book(id: \"7\") {\n    title\n  }\n}\n");

        robot.keys(KeyCode.LEFT);
        robot.keys(KeyCode.LEFT);
        assertThat(robot.ticked()).containsExactly("query", "book");
    }

    @Test
    void theTreeStaysWhereItIsWhenTheTextChanges() {
        robot.paste("{ book(id: 1) " + "{ title sequel ".repeat(30) + "{ title }" + "}".repeat(31));
        String[] path = ("query/book/" + "sequel/".repeat(3) + "pages").split("/");
        robot.rowPart(".row", "query", "hours");
        Node row = robot.rowPart(".row", path);
        double before = robot.read(() -> row.localToScene(0, 0).getY());

        robot.tick(path);
        robot.shortcut(KeyCode.DIGIT2);
        robot.write(" hours ");

        VirtualFlow<?> flow = robot.read(() -> (VirtualFlow<?>) robot.builder().lookup(".virtual-flow"));
        BuilderLine first =
                robot.read(() -> (BuilderLine) flow.getFirstVisibleCell().getItem());
        assertThat(first.path()).isEqualTo(RowPath.of(path));
        assertThat(robot.read(() -> flow.getFirstVisibleCell()
                        .getGraphic()
                        .localToScene(0, 0)
                        .getY()))
                .isEqualTo(before);
    }
}
