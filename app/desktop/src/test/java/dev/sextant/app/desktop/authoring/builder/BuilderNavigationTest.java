package dev.sextant.app.desktop.authoring.builder;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.AtTheWindow;
import dev.sextant.peers.HasuraSchema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class BuilderNavigationTest extends AtTheWindow {
    private static final String DEEP_FILTER =
            "{ article(limit: 1, where: { _not: { _not: { _not: { title: { _eq: \"a\" } } } } }) { id } }";

    @Override
    protected Path writeSchemaTo(Path folder) throws IOException {
        return Files.writeString(folder.resolve("hasura.graphql"), HasuraSchema.SDL);
    }

    @Test
    void aDoubleClickMakesAFieldTheRootAndTheBreadcrumbLeadsBack() {
        robot.paste("query Q { article { author { name } } }");

        robot.doubleClickOn(robot.rowPart(".row-name", "query", "article", "author"));

        assertThat(robot.text("#breadcrumb")).isEqualTo("query Q | › | article | › | author");
        assertThat(names()).containsExactly("Fields of author", "articles", "name");

        robot.click("query Q");
        assertThat(names()).startsWith("Q", "article");
    }

    @Test
    void namingTheOperationKeepsTheRootOfTheView() {
        robot.paste("{ article { author { name } } }");
        robot.doubleClickOn(robot.rowPart(".row-name", "query", "article", "author"));

        robot.menu("Operation", "nameOperation");
        robot.write("Q");
        robot.keys(KeyCode.ENTER);

        assertThat(robot.code("operation")).isEqualTo("query Q { article { author { name } } }");
        assertThat(robot.text("#breadcrumb")).isEqualTo("query Q | › | article | › | author");
        assertThat(names()).containsExactly("Fields of author", "articles", "name");
    }

    @Test
    void keysGoDownAndUpAndTheViewFollowsTheCaretOutOfItsRoot() {
        robot.paste("{ article { id author { name } } }");
        robot.interact(() -> robot.area("operation").moveTo("{ article { id aut".length()));
        robot.keys(KeyCode.SHIFT, KeyCode.ALT, KeyCode.O);
        assertThat(names()).containsExactly("Fields of author", "articles", "name");

        robot.keys(KeyCode.SHIFT, KeyCode.ALT, KeyCode.U);
        assertThat(names()).contains("Fields of article");

        robot.keys(KeyCode.SHIFT, KeyCode.ALT, KeyCode.O);
        robot.interact(() -> robot.area("operation").moveTo("{ article { i".length()));
        assertThat(robot.text("#breadcrumb")).isEqualTo("query | › | article");
        assertThat(names()).contains("Fields of article", "id");
    }

    @Test
    void typingFiltersTheTypeInViewAboveThePathsThatContinueIt() {
        robot.paste("{ article { author { articles { id } } } }");
        robot.click(robot.rowPart(".row-type", "query", "article", "author", "articles", "id"));

        robot.write("rat");

        assertThat(names()).containsExactly("Fields of article", "rating");
        assertThat(robot.text("#ways"))
                .startsWith("article.rating | Int | query › article › author › articles › rating");
        robot.keys(KeyCode.ESCAPE);
        assertThat(robot.text(".builder-footer")).startsWith("article.id");
    }

    @Test
    void selectedShowsOnlyWhatIsUsedAndAClosedRowCountsItsFields() {
        robot.paste("{ article(limit: 1) { id author { name articles { id } } } }");

        robot.click("#selectedOnly");
        assertThat(names()).containsExactly("", "article", "limit", "author", "articles", "id", "name", "id", "");

        robot.click(robot.rowPart(".row-arrow", "query", "article", "author"));
        assertThat(((Label) robot.rowPart(".row-count", "query", "article", "author")).getText())
                .isEqualTo("3");
    }

    @Test
    void theSelectedRowStaysInViewWhenSelectedIsSwitchedOff() {
        robot.shrink();
        robot.paste(DEEP_FILTER);
        robot.click("#selectedOnly");
        robot.click(robot.rowPart(".row-name", "query", "article", "id"));

        robot.click("#selectedOnly");

        assertThat(namesInView()).containsSequence("id", "meta");
    }

    @Test
    void tabToAValueOutOfViewShowsTheRowsAroundIt() {
        robot.shrink();
        robot.paste(DEEP_FILTER);
        robot.click(robot.rowPart(".inline-field", "query", "article", "limit:"));

        robot.keys(KeyCode.TAB);

        assertThat(namesInView()).containsSequence("rating", "title", "_eq", "_ilike");
    }

    @Test
    void rareArgumentsFoldAwayUntilTheyAreUsedOrAskedFor() {
        robot.paste("{ article { id } }");
        assertThat(names()).containsSequence("article", "limit", "order_by", "where", "2 more arguments");

        robot.click("2 more arguments");
        assertThat(names())
                .containsSequence("article", "distinct_on", "limit", "offset", "order_by", "where", "author");
    }

    @Test
    void aTypeThatDoesNotFitIsNotShown() {
        robot.shrink();
        robot.paste("{ article(order_by: [], where: { _not: { _not: { _not: { title: {} } } } }) { id } }");

        assertThat(robot.rowPart(".row-type", "query", "article", "id").isVisible())
                .isTrue();
        assertThat(robot.rowPart(".row-type", "query", "article", "where:", "_not:", "_not:", "_not:", "title:")
                        .isVisible())
                .isFalse();
    }

    @Test
    void theMenuButtonTakesRoomFromANameOnlyWhileItIsShown() {
        robot.paste("{ article { id } }");
        Label name = (Label) robot.rowPart(".row-name", "query", "article", "id");
        Node more = robot.rowPart(".row-more", "query", "article", "id");
        Node room = robot.rowPart(".row-type", "query", "article", "id").getParent();
        robot.click(robot.rowPart(".row-type", "query", "article", "author"));

        assertThat(robot.read(room::getLayoutX)).isEqualTo(robot.read(() -> name.getLayoutX() + name.getWidth()));

        robot.click(name);
        assertThat(robot.read(room::getLayoutX))
                .isEqualTo(robot.read(
                        () -> more.getLayoutX() + more.getLayoutBounds().getWidth()));
    }

    @Test
    void tickingAValueGivesItTheKeyboardAndTabGoesToTheNext() {
        robot.paste("{ article(where: { title: { _ilike: \"\" } }) { id } }");

        robot.tick("query", "article", "where:", "title:", "_eq:");
        robot.write("two words");
        robot.keys(KeyCode.TAB);
        robot.write("%x%");
        robot.keys(KeyCode.ENTER);

        assertThat(robot.code("operation"))
                .isEqualTo("{ article(where: { title: { _ilike: \"%x%\", _eq: \"two words\" } }) { id } }");
    }

    @Test
    void operationsAreAddedDuplicatedAndDeletedFromTheirRow() {
        robot.paste("query A {\n  article {\n    id\n  }\n}\n");

        operationMenu("duplicateOperation");
        assertThat(names()).startsWith("ACopy");
        operationMenu("deleteOperation");
        operationMenu("addOperation");
        robot.tick("query", "article_by_pk");

        assertThat(robot.code("operation"))
                .isEqualTo("query A {\n  article {\n    id\n  }\n}\n\nquery NewQuery {\n  article_by_pk(id: 0)\n}\n");
    }

    private void operationMenu(String command) {
        robot.click(robot.rowPart(".row-more", "query"));
        robot.click("#row-" + command);
    }

    private List<String> namesInView() {
        List<String> names = names();
        return robot.read(() -> {
            VirtualFlow<?> flow = (VirtualFlow<?>) robot.builder().lookup(".virtual-flow");
            return names.subList(
                    flow.getFirstVisibleCell().getIndex(),
                    flow.getLastVisibleCell().getIndex() + 1);
        });
    }

    private List<String> names() {
        robot.text("#builder");
        return robot.read(() -> robot.builder().getItems().stream()
                .map(line -> ((BuilderLine) line).row().name())
                .toList());
    }
}
