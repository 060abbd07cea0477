package dev.sextant.app.desktop.results.frame;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TablePaneTest extends AtTheResult {
    private static final String SHIPS = """
            {'data':{'tags':['x','y'],'ships':{'edges':[
              {'node':{'name':'Eider','t':10,'by':{'n':'Ines'}}},
              {'node':{'name':'Álk','t':9007199254740993,'by':null}},
              {'node':{'name':'=1+1','t':9.5,'by':{'n':'Rui'}}}]}}}""";

    @BeforeEach
    void showTable() {
        receive(SHIPS);
        robot.shortcut(KeyCode.SHIFT, KeyCode.B);
        awaitTable("name t by.n", "Eider 10 Ines", "Álk 9007199254740993 null", "=1+1 9.5 Rui");
    }

    @Test
    void aHeadingSortsUpThenDownThenNotAndTheOrderOutlastsARun() {
        pick("t");
        awaitTable("name t ↑ by.n", "=1+1 9.5 Rui", "Eider 10 Ines", "Álk 9007199254740993 null");
        pick("t ↑");
        awaitTable("name t ↓ by.n", "Álk 9007199254740993 null", "Eider 10 Ines", "=1+1 9.5 Rui");

        receive(SHIPS.replace(":10", ":1"));
        awaitTable("name t ↓ by.n", "Álk 9007199254740993 null", "=1+1 9.5 Rui", "Eider 1 Ines");
        pick("t ↓");
        awaitTable("name t by.n", "Eider 1 Ines", "Álk 9007199254740993 null", "=1+1 9.5 Rui");
    }

    @Test
    void rowsAreFilteredByTextOrChosenByAPathOrAnotherList() {
        filter("ines");
        awaitTable("name t by.n", "Eider 10 Ines");
        robot.awaitText("#resultFooter", "1 of 3 rows");
        filter("nothing");
        robot.awaitText("#noRows", "Nothing matches the filter.");
        filter("$..by");
        awaitTable("n", "Ines", "null", "Rui");

        robot.keys(KeyCode.ESCAPE);
        robot.click("#tableList");
        robot.click("tags");
        awaitTable("value", "x", "y");
    }

    @Test
    void theViewInFrontIsAlwaysTheOneWhoseTitleIsChosen() {
        robot.shortcut(KeyCode.T);
        robot.shortcut(KeyCode.DIGIT6);
        robot.click("#show-table");
        receive("{'data':{'a':1}}");
        awaitTable("a", "1");

        robot.shortcut(KeyCode.DIGIT6);
        awaitJson("{", "\"data\": {", "\"a\": 1", "}", "}");
        assertThat(robot.focused()).isEqualTo("json");
    }

    @Test
    void everyControlOfEveryViewHasANameAndFitsASmallWindow() {
        robot.interact(() -> robot.stage().setWidth(1024));
        robot.shortcut(KeyCode.DIGIT1);
        robot.shortcut(KeyCode.D);
        for (String pane : List.of("json", "tree", "table", "errors", "diff")) {
            robot.click("#show-" + pane);
            List<Node> controls = robot.read(() -> robot.lookup("#right *").queryAll().stream()
                    .filter(node -> isShown(node)
                            && (node.isFocusTraversable()
                                    || node instanceof ButtonBase
                                    || "resultStatus".equals(node.getId())))
                    .toList());

            assertThat(controls).hasSizeGreaterThan(6).allSatisfy(node -> {
                assertThat(node.getAccessibleText() == null ? ((Labeled) node).getText() : node.getAccessibleText())
                        .as("%s", node)
                        .isNotBlank();
                assertThat(robot.read(
                                () -> node.localToScene(node.getLayoutBounds()).getMaxX()))
                        .as("%s", node)
                        .isLessThanOrEqualTo(1024);
            });
        }
    }

    @Test
    void columnsAreHiddenByMenuAndByCommand() {
        robot.click("#tableColumns");
        robot.click("#column-t");
        awaitTable("name by.n", "Eider Ines", "Álk null", "=1+1 Rui");
        pick("Ines");
        command("hideColumn");
        awaitTable("name", "Eider", "Álk", "=1+1");

        command("sortColumn");
        command("showColumns");
        awaitTable("name ↑ t by.n", "=1+1 9.5 Rui", "Álk 9007199254740993 null", "Eider 10 Ines");
    }

    @Test
    void oneCellIsCopiedAsItIsAndABlockForASpreadsheet() {
        pick("=1+1");
        assertThat(robot.copied(() -> robot.shortcut(KeyCode.C))).isEqualTo("=1+1");
        assertThat(robot.copied(() -> command("copyPath"))).isEqualTo("$.data.ships.edges[2].node.name");

        robot.keys(KeyCode.SHIFT, KeyCode.UP);
        robot.keys(KeyCode.SHIFT, KeyCode.RIGHT);
        assertThat(robot.copied(() -> robot.shortcut(KeyCode.C))).isEqualTo("Álk\t9007199254740993\r\n'=1+1\t9.5\r\n");
        robot.shortcut(KeyCode.A);
        assertThat(robot.copied(() -> robot.shortcut(KeyCode.C))).startsWith("name\tt\tby.n\r\nEider\t10\tInes\r\n");
    }

    @Test
    void exportsTakeTheRowsAsTheyAreShown() throws IOException {
        pick("10");
        command("hideColumn");
        pick("name");
        filter("i");
        awaitTable("name ↑ by.n", "=1+1 Rui", "Eider Ines");
        String first = "{\"node\":{\"name\":\"=1+1\",\"t\":9.5,\"by\":{\"n\":\"Rui\"}}}";
        String second = "{\"node\":{\"name\":\"Eider\",\"t\":10,\"by\":{\"n\":\"Ines\"}}}";

        assertThat(exported("exportCsv")).isEqualTo("\uFEFFname,by.n\r\n'=1+1,Rui\r\nEider,Ines\r\n");
        assertThat(exported("exportLines")).isEqualTo(first + "\n" + second + "\n");
        assertThat(exported("exportResult")).isEqualTo("[\n  " + first + ",\n  " + second + "\n]\n");

        robot.shortcut(KeyCode.DIGIT6);
        filter("álk");
        assertThat(exported("exportCsv")).isEqualTo("\uFEFFname,by.n\r\nÁlk,\r\n");
    }
}
