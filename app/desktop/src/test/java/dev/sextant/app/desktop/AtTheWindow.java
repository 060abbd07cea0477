package dev.sextant.app.desktop;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a window of its own on a schema file. */
public abstract class AtTheWindow {
    protected WindowRobot robot;

    protected Path writeSchemaTo(Path folder) throws IOException {
        return Library.writeTo(folder);
    }

    @BeforeEach
    protected void openWindow(@TempDir Path folder) throws IOException {
        robot = WindowRobot.open(writeSchemaTo(folder));
    }

    @AfterEach
    protected void closeWindow() {
        robot.close();
    }
}
