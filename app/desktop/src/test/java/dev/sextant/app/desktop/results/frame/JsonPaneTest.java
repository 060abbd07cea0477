package dev.sextant.app.desktop.results.frame;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class JsonPaneTest extends AtTheResult {
    private static final String PORTS =
            "{'data':{'ports':[{'name':'Bergen','n':1.50},{'name':'Cork','n':2},{'name':'Berwick','n':3}]}}";

    @Test
    void foldsOpenAndCloseByKeyMouseAndCommand() {
        receive(PORTS);
        robot.shortcut(KeyCode.DIGIT6);
        robot.menu("Code", "foldAll");
        awaitJson("{", "\"data\": {", "\"ports\": [", "{ 2 keys },", "{ 2 keys },", "{ 2 keys }", "]", "}", "}");

        robot.click(".folded");
        awaitJson(
                "{",
                "\"data\": {",
                "\"ports\": [",
                "{",
                "\"name\": \"Bergen\",",
                "\"n\": 1.50",
                "},",
                "{ 2 keys },",
                "{ 2 keys }",
                "]",
                "}",
                "}");

        robot.keys(KeyCode.UP);
        robot.keys(KeyCode.ENTER);
        awaitJson("{", "\"data\": {", "\"ports\": [ 3 items ]", "}", "}");
    }

    @Test
    void findStepsRoundTheMatchesAndOpensFoldsOnTheWay() {
        receive(PORTS);
        robot.shortcut(KeyCode.DIGIT6);
        robot.keys(KeyCode.HOME);
        robot.keys(KeyCode.ENTER);
        awaitJson("{ 1 key }");

        robot.shortcut(KeyCode.F);
        robot.paste("ber");
        robot.awaitText("#jsonCount", "1 of 2");
        assertThat(robot.read(() -> rowsOf("#json .string", ""))).hasSize(3);
        robot.keys(KeyCode.ENTER);
        robot.awaitText("#jsonCount", "2 of 2");
        assertThat(robot.text("#resultFooter")).isEqualTo("$.data.ports[2].name");
        robot.keys(KeyCode.F3);
        robot.awaitText("#resultFooter", "ports[0]");
        robot.click("#jsonPrevious");
        robot.awaitText("#resultFooter", "ports[2]");

        robot.keys(KeyCode.ESCAPE);
        assertThat(robot.copied(() -> robot.shortcut(KeyCode.C))).isEqualTo("Ber");
    }

    @Test
    void linesAreSelectedAndCopiedByKeyboard() {
        receive("{'data':{'b':9007199254740993,'a':1e400}}");
        robot.shortcut(KeyCode.DIGIT6);
        robot.type(KeyCode.DOWN, 3);
        robot.keys(KeyCode.SHIFT, KeyCode.DOWN);

        assertThat(robot.copied(() -> robot.shortcut(KeyCode.C)))
                .isEqualTo("\"b\": 9007199254740993,\n    \"a\": 1e400");
    }

    @Test
    void aLongStringIsShortenedAndCanBeReadCopiedAndSavedWhole() throws IOException {
        String whole = "Tórshavn\n".repeat(2_500) + "The end";
        receive("{'data':{'log':'" + whole.replace("\n", "\\n") + "'}}");
        assertThat(robot.read(() -> rowsOf("#json .more", ""))).containsExactly("… (26.5 kB more)");
        robot.shortcut(KeyCode.DIGIT6);
        robot.type(KeyCode.DOWN, 3);
        robot.keys(KeyCode.ENTER);

        robot.awaitText("#wholeRange", "Characters 1 to 20,000");
        robot.click("#later");
        robot.awaitText("#wholeRange", "Characters 20,001 to 22,507");
        assertThat(robot.read(
                        () -> robot.lookup("#wholeText").queryAs(TextArea.class).getText()))
                .isEqualTo(whole.substring(20_000));
        assertThat(robot.copied(() -> robot.click("#copyWhole"))).isEqualTo(whole);
        robot.prompts.files.add(folder.resolve("log.txt"));
        robot.click("#saveWhole");
        robot.awaitText("#statusMessage", "written to");
        assertThat(Files.readString(folder.resolve("log.txt"))).isEqualTo(whole);
    }

    @Test
    void theFilterLeavesItsMatchesAndExportTakesThem() throws IOException {
        receive(PORTS);
        filter("cork");
        awaitJson("{", "\"$.data.ports[1]\": {", "\"name\": \"Cork\",", "\"n\": 2", "}", "}");

        filter("$..ports[?@.n < 3].n");
        awaitJson("[", "1.50,", "2", "]");
        assertThat(exported("exportResult")).isEqualTo("[\n  1.50,\n  2\n]\n");
        robot.click(".number");
        assertThat(robot.text("#resultFooter")).matches("\\$.data.ports\\[[01]].n");

        filter("$.ports[");
        assertThat(robot.text("#filterError")).startsWith("The JSONPath needs an index");
        robot.keys(KeyCode.ESCAPE);
        assertThat(robot.text("#filterError")).isEmpty();
        assertThat(exported("exportResult")).isEqualTo(robot.json() + "\n").contains("Berwick");
    }

    @Test
    void anExportThatFailsSaysWhy() {
        receive(PORTS);
        robot.prompts.files.add(folder.resolve("no/such.json"));
        command("exportResult");

        robot.awaitText("#banner", "such.json: there is no such file or folder");
    }

    @Test
    void anExportReplacesTheFileOnlyOnceItIsWhole() throws IOException {
        String columns =
                IntStream.range(0, 16_400).mapToObj(n -> "'k" + n + "':1").collect(Collectors.joining(","));
        receive("{'data':{'rows':[{" + columns + "}]}}");
        Path file = Files.writeString(folder.resolve("old.csv"), "old");
        robot.prompts.files.add(file);
        command("exportCsv");

        robot.awaitText("#banner", "limit of 16,384 columns");
        assertThat(folder.toFile().list()).containsExactly("old.csv");
        assertThat(file).hasContent("old");
    }

    @Test
    void tooMuchForTheClipboardIsRefusedWithAWayOut() {
        receive("{'data':{'log':'" + "x".repeat(16_000_000) + "'}}");
        robot.shortcut(KeyCode.DIGIT6);
        robot.shortcut(KeyCode.C);

        robot.awaitText("#banner", "limit of 16 MB for the clipboard.\nExport it");
    }

    @Test
    void aLargeReplyShowsItsProgressAndCanBeCancelled() {
        aimAtServer(exchange -> {
            exchange.write("HTTP/1.1 200 OK\r\nContent-Length: 500000000\r\n\r\n{\"data\":{\"a\":[");
            while (true) {
                exchange.write("1,".repeat(20_000));
                LockSupport.parkNanos(10_000_000);
            }
        });
        type("{ a }");
        robot.run("Running");

        robot.awaitText("#activity", " of 500.0 MB");
        robot.click("#cancel");
        assertThat(robot.text("#resultStatus")).isEqualTo("Stopped");
        assertThat(robot.text("#activity")).isEmpty();
    }

    @Test
    void deferredPartsAreShownAsTheyCome() {
        aimAtServer(exchange -> {
            exchange.write(
                    "HTTP/1.1 200 OK\r\nContent-Type: multipart/mixed; boundary=\"-\"\r\n\r\n"
                            + "\r\n---\r\nContent-Type: application/json\r\n\r\n{\"data\":{\"a\":1},\"hasNext\":true}\r\n---\r\n");
            exchange.stall();
        });
        type("{ a ... @defer { b } }");
        robot.run("Receiving");
        assertThat(robot.json()).contains("\"a\": 1");

        robot.click("#stop");
        assertThat(robot.text("#advice")).contains("is incomplete");
    }

    @Test
    void adviceIsShownWithTheResult() {
        aimAtServer(exchange -> exchange.reply(
                429,
                "{\"errors\":[{\"message\":\"Slow down.\"}]}",
                "Content-Type: application/json",
                "Retry-After: 17"));
        type("{ a }");
        robot.run("429");

        assertThat(robot.text("#advice")).contains("17");
        assertThat(robot.text("#errorLine")).isEqualTo("1 error: Slow down.");
    }
}
