package dev.sextant.app.desktop.results.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.Bookshop;
import dev.sextant.app.desktop.InBookshop;
import dev.sextant.app.desktop.WindowRobot;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class TestsPaneTest extends InBookshop {
    private static final String LATER = "{\"data\":{\"hours\":\"10 to 6\"}}";

    @Test
    void aResultBecomesATestThatPassesThenFailsAndAcceptsTheNewSnapshot() {
        shop.write("books/all.graphql", "query All { hours }\n");
        try (WindowRobot robot = shop.open()) {
            Bookshop.awaitCode(robot, "operation", "query All { hours }\n");
            robot.run("200");
            robot.menu("Operation", "saveAsTest");
            robot.awaitText("#news", "Saved all.test.yaml");
            assertThat(shop.read("books/all.test.yaml"))
                    .isEqualTo("steps:\n  - run: all.graphql\n    snapshot: true\n");

            robot.click("Run All Tests");
            robot.awaitText("#testCoverage", "Fields covered: 1 of");
            assertThat(robot.text("#testTally")).isEqualTo("1 passed");

            shop.reply = LATER;
            robot.click("#runAllTests");
            robot.awaitText("#testFailure", "actual   \"10 to 6\"");
            assertThat(robot.text("#testFailure")).contains("all.test.yaml:3", "expected \"9 to 5\"");
            robot.click("Show Response");
            robot.await("the response", () -> robot.json().contains("10 to 6"));
            robot.click("Accept New Value");
            robot.awaitText("#news", "now expects the new value");
            assertThat(shop.read("books/all.snapshots/All.json")).contains("10 to 6");
            robot.click("#runFailedTests");
            robot.awaitText("#testTally", "1 passed");
        }
    }

    @Test
    void anAcceptedValueChangesOneLineAndAnUnreadableTestStopsNoOther() {
        String test =
                "# Ours.\ndata: rows.csv\nsteps:\n  - query: '{ hours }' # Inline.\n    expect: {$.data.hours: never}\n";
        shop.write("hours.test.yaml", test);
        shop.write("rows.csv", "day\nMonday\nTuesday\n");
        shop.write("wrong.test.yaml", "step: []\n");
        try (WindowRobot robot = shop.open()) {
            robot.menu("Operation", "runAllTests");
            robot.awaitText("#testTally", "0 passed, 3 failed");
            robot.click("hours");
            robot.awaitText("#testFailure", "expected \"never\"");
            robot.click("Accept New Value");
            robot.awaitText("#news", "now expects the new value");
            assertThat(shop.read("hours.test.yaml")).isEqualTo(test.replace("never", "\"9 to 5\""));
            robot.click("#runAllTests");
            robot.awaitText("#testTally", "2 passed, 1 failed");
            robot.awaitText("#testFailure", "Unknown key \"step\". Did you mean \"steps\"?");
        }
    }

    @Test
    void aValueIsExpectedAndItsTestIsCheckedAsItIsTyped() {
        shop.write("books/all.graphql", "query All { hours }\n");
        try (WindowRobot robot = shop.open()) {
            Bookshop.awaitCode(robot, "operation", "query All { hours }\n");
            robot.run("200");
            robot.shortcut(KeyCode.SHIFT, KeyCode.E);
            robot.awaitText("#tree", "hours");
            robot.keys(KeyCode.END);
            robot.menu("Operation", "expectThis");
            robot.awaitText("#news", "all.test.yaml now expects this value");
            String test = shop.read("books/all.test.yaml");
            assertThat(test).isEqualTo("steps:\n  - run: all.graphql\n    expect:\n      $.data.hours: \"9 to 5\"\n");

            robot.click("Open Test");
            Bookshop.awaitCode(robot, "plainText", test);
            robot.interact(() -> robot.area("plainText").replaceText(test.replace("hours", "hour")));
            robot.shortcut(KeyCode.DIGIT5);
            robot.awaitText("#problems", "The operation does not select \"hour\" at $.data. Did you mean \"hours\"?");
        }
    }

    @Test
    void mutationsOnProductionAreAskedAboutAndARunCanBeStopped() {
        shop.write(
                "login.test.yaml",
                "steps:\n  - query: 'mutation { login { id } }'\n  - {query: '{ hours }', retry: {for: 600}, expect: {$.data.hours: never}}\n");
        try (WindowRobot robot = shop.open()) {
            Bookshop.choose(robot, "live");
            robot.menu("Operation", "runAllTests");
            robot.await(
                    "the question",
                    () -> robot.lookup("Run the Tests").tryQuery().isPresent());
            robot.click("Run the Tests");
            robot.awaitText("#testTally", "0 passed, 1 not run");
            robot.click("#stopTests");
            robot.await("the end", () -> !robot.lookup("#stopTests").query().isVisible());
            assertThat(robot.text("#testTally")).isEqualTo("0 passed, 1 not run");
        }
    }
}
