package dev.sextant.app.desktop.results.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import javafx.geometry.Bounds;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class ErrorsAndTraceTest extends AtTheResult {
    @Test
    void anErrorShowsWithTheDataAndLeadsToItsPathAndItsExtensionsAreReadable() {
        receive("""
                {'data':{'ports':[{'name':'Cork'},null]},'errors':[{'message':'Gone.','path':['ports',1,'name'],
                  'extensions':{'code':'LOST','http':{'status':503},'stack':['Error','  at a.js:1']}}]}""");
        filter("cork");

        robot.click("#errorLine");
        assertThat(robot.text("#errors"))
                .isEqualTo(
                        "Gone. | Ln 1, Col 11 | at ports.1.name | code: LOST\nhttp.status: 503\nstack: \n  Error\n  at a.js:1");
        robot.click("at ports.1.name");
        assertThat(robot.focused()).isEqualTo("json");
        assertThat(robot.text("#resultFooter")).isEqualTo("$.data.ports[1]");

        robot.keys(KeyCode.HOME);
        robot.shortcut(KeyCode.DIGIT7);
        robot.keys(KeyCode.SHIFT, KeyCode.ENTER);
        assertThat(robot.copied(() -> robot.shortcut(KeyCode.C))).isEqualTo("null");
    }

    @Test
    void theCodeAndTheServiceComeBeforeAStackTraceInTheExtensionsOrInTheMessage() {
        receive("{'errors':[{'message':'No.','extensions':{'exception':{'stacktrace':[" + "'at x',".repeat(30)
                + "'end']},'retry':true,'serviceName':'ships','code':'DOWN'}},"
                + "{'message':'Oh.\\n    at a.js:1','extensions':{'code':'OH'}}]}");
        robot.shortcut(KeyCode.DIGIT7);

        assertThat(robot.text("#errors"))
                .isEqualTo("No. | code: DOWN\nserviceName: ships\nretry: true\nexception.stacktrace: "
                        + "\n  at x".repeat(8) + " | All extensions | Oh. | code: OH |     at a.js:1");
    }

    @Test
    void anErrorWithoutLocationsLeadsByItsPathThroughAliasesAndFragments() {
        receive("{'data':null,'errors':[{'message':'No.','path':['all',0,'called']}]}");
        type("{ all: ports { name ...P } }\nfragment P on Port {\n  ... on Port { called: name }\n}");
        robot.shortcut(KeyCode.ENTER);
        robot.await("the second run", () -> server.exchanges().size() == 2);
        robot.awaitText("#resultStatus", "200");
        robot.shortcut(KeyCode.DIGIT7);
        robot.keys(KeyCode.DOWN);
        robot.keys(KeyCode.ENTER);
        assertThat(robot.read(() -> robot.area("operation").getSelectedText())).isEqualTo("called");

        robot.keys(KeyCode.UP);
        robot.click("#maximizeResult");
        robot.click("Ln 3, Col 17");
        assertThat(robot.focused()).isEqualTo("operation");
        assertThat(robot.read(() -> robot.area("operation").getSelectedText())).isEqualTo("called");
    }

    @Test
    void anErrorForEveryValueIsListedWithoutBeingRead() {
        receive("{'data':null,'errors':[" + "{'message':'No.'},".repeat(199_999) + "{'message':'The last.'}]}");
        robot.shortcut(KeyCode.DIGIT7);
        robot.keys(KeyCode.END);

        robot.awaitText("#errors", "The last.");
        assertThat(robot.text("#show-errors")).isEqualTo("Errors | 200000");
    }

    @Test
    void tracingIsAWaterfallWhoseBarsLeadToTheirValues() {
        assertThat(robot.text("#show-trace")).isEmpty();
        receive("""
                {'data':{'a':{'b':1}},'extensions':{'tracing':{'version':1,'duration':8000000,'execution':{'resolvers':[
                  {'path':['a','b'],'parentType':'A','fieldName':'b','returnType':'Int','startOffset':4000000,'duration':2000000},
                  {'path':['a'],'parentType':'Query','fieldName':'a','returnType':'A','startOffset':0,'duration':4000000}]}}}}""");
        robot.click("#show-trace");

        robot.awaitText("#trace", "8.0 ms in all, 2 resolvers | a | 4.0 ms | a.b | 2.0 ms");
        List<Bounds> bars = robot.read(() -> robot.lookup(".span-bar").queryAll().stream()
                .map(bar -> bar.localToScene(bar.getLayoutBounds()))
                .sorted(Comparator.comparing(Bounds::getMinX))
                .toList());
        assertThat(bars.get(1).getMinX()).isCloseTo(bars.get(0).getMaxX(), within(1.0));
        assertThat(bars.get(1).getWidth()).isCloseTo(bars.get(0).getWidth() / 2, within(1.0));
        robot.click("a.b");
        assertThat(robot.text("#resultFooter")).isEqualTo("$.data.a.b");
    }
}
