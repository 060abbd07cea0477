package dev.sextant.app.cli;

import java.io.IOException;
import java.net.URI;
import java.util.List;

/** Sends the user to a provider's page for signing in. */
final class SystemBrowser {
    private SystemBrowser() {}

    /** Prints the page's URL and, if somebody is at the terminal, opens it. */
    static void show(URI page, Terminal terminal) {
        terminal.noteUnmasked("Sign in with a browser on this machine:\n" + page);
        if (!terminal.isAttended()) {
            return;
        }
        try {
            new ProcessBuilder(opener(page.toASCIIString()))
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException noOpener) {
            terminal.noteUnmasked("No browser could be started. Open the address yourself.");
        }
    }

    private static List<String> opener(String url) {
        String system = System.getProperty("os.name");
        if (system.startsWith("Windows")) {
            return List.of("rundll32", "url.dll,FileProtocolHandler", url);
        }
        return List.of(system.startsWith("Mac") ? "open" : "xdg-open", url);
    }
}
