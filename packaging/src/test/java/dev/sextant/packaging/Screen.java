package dev.sextant.packaging;

import dev.sextant.peers.Conditions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A real X display with a window manager, and a keyboard to type on it. */
final class Screen implements AutoCloseable {
    private final Shell shell;
    private final Shell.Started server;
    private final Shell.Started windowManager;
    private final String display;

    Screen(Path folder) throws IOException {
        shell = new Shell(folder).with("HOME", folder);
        server = shell.start("", "Xvfb", "-noreset", "-displayfd", 1, "-screen", 0, "1600x1000x24");
        Conditions.await("the display", () -> server.out().toFile().length() > 0);
        display = ":" + Files.readString(server.out()).strip();
        windowManager = shell.with("DISPLAY", display).start("", "openbox");
        Conditions.await(
                "the window manager",
                () -> shell.pipe("", "xdotool", "get_num_desktops").code() == 0);
    }

    String display() {
        return display;
    }

    /** The title of the active window; empty if there is none. */
    String title() {
        return shell.with("LC_ALL", "C.UTF-8")
                .pipe("", "xdotool", "getactivewindow", "getwindowname")
                .out()
                .strip();
    }

    void awaitWindow(String title) {
        Conditions.await("the window " + title, () -> title().equals(title));
    }

    void press(String keys) {
        shell.output("xdotool", "key", keys);
    }

    void type(String text) {
        shell.output("xdotool", "type", text);
    }

    @Override
    public void close() {
        windowManager.close();
        server.process().destroy();
    }
}
