package dev.sextant.app.desktop.platform.toolkit;

import java.io.IOException;
import java.util.Map;
import java.util.function.Consumer;

/** Opens addresses in the user's browser, which must not inherit the launcher's fonts and so lose its colour emoji. */
public final class LinkOpener {
    private static final String FONTS_VARIABLE = "FONTCONFIG_FILE";

    private LinkOpener() {}

    /** {@code usual} is JavaFX's way, for where the launcher has chosen no fonts. */
    public static void open(String address, Consumer<String> usual) {
        ProcessBuilder opener = new ProcessBuilder("xdg-open", address)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        if (!dropLauncherFonts(opener.environment())) {
            usual.accept(address);
            return;
        }
        try {
            opener.start();
        } catch (IOException noOpener) {
            usual.accept(address);
        }
    }

    /** Whether there were any. A configuration of the user's own stays. */
    static boolean dropLauncherFonts(Map<String, String> environment) {
        return environment.getOrDefault(FONTS_VARIABLE, "").endsWith("/sextant-fonts.conf")
                && environment.remove(FONTS_VARIABLE) != null;
    }
}
