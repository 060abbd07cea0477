package dev.sextant.app.desktop.schema.codegen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.desktop.WindowRobot;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CodegenPanelTest {
    @TempDir
    Path folder;

    @Test
    void aClientIsGeneratedAndTheOperationIsCopiedAsACallOnIt() {
        try (WindowRobot robot = WindowRobot.open("sample")) {
            robot.menu("Schema", "generateClient");
            robot.click("#generateClient");
            robot.awaitText("#clientOutcome", "Choose the source folder");

            robot.prompts.files.add(folder);
            robot.click("#chooseClientFolder");
            robot.click("Put all optional arguments in the lambdas");
            robot.click("#client-package");
            robot.paste("org.harbour");
            robot.keys(KeyCode.ENTER);
            robot.awaitText("#clientOutcome", "Start at org.harbour.HarbourContext.");
            assertThat(folder.resolve("org/harbour/projection/PortShipsSelection.java"))
                    .exists();
            robot.click("#closeClient");

            robot.click("#variables");
            robot.paste("{\"code\": \"NOBGO\"}");
            robot.click("#operation");
            robot.paste("query($code: ID!) { port(code: $code) { ships(first: 2) { totalCount } } }");
            assertThat(robot.copied(() -> robot.menu("Operation", "copyTypedJava")))
                    .startsWith("import org.harbour.Query;\n")
                    .containsIgnoringWhitespaces(
                            ".port(\"NOBGO\", port -> port.ships(shipConnection -> shipConnection.first(2).totalCount()))");
        }
    }
}
