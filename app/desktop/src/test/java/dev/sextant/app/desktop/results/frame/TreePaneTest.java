package dev.sextant.app.desktop.results.frame;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class TreePaneTest extends AtTheResult {
    @Test
    void valuesHaveTheirCountsAndTypesAndCanBeCopiedWithTheirPaths() {
        type(
                "{ home: port(code: \"BGO\") { name ...Ships } } fragment Ships on Port { ships(first: 2) { nodes { berth } } }");
        robot.run("OK");
        robot.shortcut(KeyCode.SHIFT, KeyCode.E);

        awaitTree(
                "data | 1 key",
                "home | 2 keys | Port",
                "name | \"Bergen\" | String!",
                "ships | 1 key | ShipConnection!",
                "nodes | 2 items | [Ship!]!",
                "0 | 1 key | Ship!",
                "berth | 4 | Int");
        pick("\"Bergen\"");
        assertThat(robot.copied(() -> robot.shortcut(KeyCode.C))).isEqualTo("Bergen");
        pick("berth");
        assertThat(robot.copied(() -> command("copyPath"))).isEqualTo("$.data.home.ships.nodes[0].berth");
    }

    @Test
    void aLongListComesInRangesAndTheFilterListsItsMatchesByPath() {
        receive("{'data':{'all':[" + "0,".repeat(250_000) + "'last']}}");
        robot.click("#show-tree");
        awaitTree("data | 1 key", "all | 250,001 items", "0 to 9,999", "0 to 99", "0 | 0", "1 | 0");
        robot.keys(KeyCode.END);
        robot.keys(KeyCode.RIGHT);
        robot.keys(KeyCode.END);
        assertThat(robot.text("#resultFooter")).isEqualTo("$.data.all[250000]");

        robot.shortcut(KeyCode.F);
        robot.paste("last");
        awaitTree("$.data.all[250000] | \"last\"");
    }

    @Test
    void numbersKeepEveryDigit() {
        receive("{'data':{'a':9007199254740993,'b':1.00000000000000000007}}");
        robot.click("#show-tree");

        awaitTree("data | 2 keys", "a | 9007199254740993", "b | 1.00000000000000000007");
    }

    @Test
    void anErrorIsShownAtTheNullThatItLeft() {
        receive("{'data':{'a':null,'b':1},'errors':[{'message':'No.','path':['a','deeper']}]}");
        robot.click("#show-tree");

        awaitTree("data | 2 keys", "a | null  No.", "b | 1");
    }
}
