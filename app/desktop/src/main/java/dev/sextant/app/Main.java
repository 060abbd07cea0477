package dev.sextant.app;

import dev.sextant.app.cli.Cli;
import dev.sextant.app.cli.Terminal;
import dev.sextant.app.desktop.Desktop;
import dev.sextant.client.Header;
import java.util.List;
import java.util.Optional;

/** Starts Sextant. It does not extend JavaFX's {@code Application}, so that the commands run without JavaFX. */
public final class Main {
    private Main() {}

    /** Runs the command that the arguments name, and exits with its code. */
    public static void main(String[] arguments) {
        // The proxy that the desktop is set to use. It is looked up only when a server is contacted.
        System.getProperties().putIfAbsent("java.net.useSystemProxies", "true");
        System.exit(new Cli(Terminal.ofProcess(), Main::openWindow).run(arguments));
    }

    private static boolean openWindow(Optional<String> target, List<Header> headers) {
        String system = System.getProperty("os.name");
        boolean needsX11 = !system.startsWith("Windows") && !system.startsWith("Mac");
        if (needsX11 && System.getenv().getOrDefault("DISPLAY", "").isEmpty()) {
            return false;
        }
        try {
            Desktop.open(target, headers);
            return true;
        } catch (UnsupportedOperationException e) {
            // DISPLAY is set but leads nowhere, as in a shell that has outlived its SSH connection.
            if (String.valueOf(e.getMessage()).contains("DISPLAY")) {
                return false;
            }
            throw e;
        }
    }
}
