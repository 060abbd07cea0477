package dev.sextant.app.desktop.platform.toolkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LinkOpenerTest {
    @Test
    void theBrowserDoesNotGetTheLaunchersFontsButKeepsTheUsersOwn() {
        Map<String, String> launchers =
                new HashMap<>(Map.of("FONTCONFIG_FILE", "/opt/sextant/lib/sextant-fonts.conf", "HOME", "/home/a"));
        Map<String, String> own = new HashMap<>(Map.of("FONTCONFIG_FILE", "/home/a/fonts.conf"));

        assertThat(LinkOpener.dropLauncherFonts(launchers)).isTrue();
        assertThat(launchers).containsOnlyKeys("HOME");
        assertThat(LinkOpener.dropLauncherFonts(own)).isFalse();
        assertThat(own).containsOnlyKeys("FONTCONFIG_FILE");
    }
}
