package dev.sextant.app.desktop;

import dev.sextant.client.Header;
import java.util.List;
import java.util.Optional;
import javafx.application.Application;

/** The entry point of the window. */
public final class Desktop {
    private Desktop() {}

    /**
     * Opens the window and returns when it has been closed.
     *
     * @param target a folder, a schema file, an operation file or a URL; the sample if there is none
     * @param headers what the Headers pane starts with, if the target is a URL
     */
    public static void open(Optional<String> target, List<Header> headers) {
        Application.launch(DesktopApplication.class, DesktopApplication.arguments(target, headers));
    }
}
