package dev.sextant.app.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UserDataTest {
    private static final Path USER = Path.of("/home/ada");

    @TempDir
    Path folder;

    @Test
    void theFolderIsWhereEachPlatformKeepsUserData() {
        assertThat(UserData.folder(Map.of(), "Linux", USER)).isEqualTo(USER.resolve(".local/share/sextant"));
        assertThat(UserData.folder(Map.of("XDG_DATA_HOME", "/data", "SEXTANT_HOME", ""), "Linux", USER))
                .isEqualTo(Path.of("/data/sextant"));
        assertThat(UserData.folder(Map.of(), "Mac OS X", USER))
                .isEqualTo(USER.resolve("Library/Application Support/Sextant"));
        assertThat(UserData.folder(Map.of("APPDATA", "/roaming"), "Windows 11", USER))
                .isEqualTo(Path.of("/roaming/Sextant"));
        assertThat(UserData.folder(Map.of("SEXTANT_HOME", "/here"), "Windows 11", USER))
                .isEqualTo(Path.of("/here"));
    }

    @Test
    void twoWindowsKeepEachOthersSettings() {
        UserData first = UserData.in(folder.resolve("new"));
        UserData second = UserData.in(folder.resolve("new"));
        first.settings().put("theme", "dark");
        second.settings().putNumbers("size", 1.5, -2);

        first.saveSettings();
        second.saveSettings();

        UserSettings later = UserData.in(folder.resolve("new")).settings();
        assertThat(later.get("theme")).contains("dark");
        assertThat(later.numbers("size", 2).orElseThrow()).containsExactly(1.5, -2);
    }

    @Test
    void unusableSettingsHaveTheirDefaults() throws IOException {
        Files.writeString(folder.resolve("settings.properties"), "a=1 x\nb=1 NaN\nc=1 2 3");
        assertThat(Stream.of("a", "b", "c", "d")
                        .map(key -> UserData.in(folder).settings().numbers(key, 2)))
                .allMatch(Optional::isEmpty);

        Files.writeString(folder.resolve("settings.properties"), "a=\\uZZ");
        assertThat(UserData.in(folder).settings().get("a")).isEmpty();
    }

    @Test
    void theSettingsOfANewerSextantAreNeitherReadNorOverwritten() throws IOException {
        Path file = Files.writeString(folder.resolve("settings.properties"), "version=2\ntheme=sepia");
        UserData home = UserData.in(folder);
        assertThat(home.settings().get("theme")).isEmpty();

        home.settings().put("theme", "dark");
        home.saveSettings();

        assertThat(file).hasContent("version=2\ntheme=sepia");
    }

    @Test
    void settingsThatCannotBeSavedAreLogged() throws IOException {
        Files.createDirectories(folder.resolve("settings.properties/in the way"));
        UserData home = UserData.in(folder);
        home.settings().put("theme", "dark");

        home.saveSettings();

        assertThat(home.log().read()).contains("settings.properties");
    }

    @Test
    void aLongLogMakesWayForANewOne() throws IOException {
        ErrorLog log = UserData.in(folder).log();
        log.record(new IllegalStateException("x".repeat(600_000)));

        log.record(new IllegalStateException("the latest"));

        assertThat(log.read())
                .contains("Sextant " + Version.number(), "the latest")
                .doesNotContain("xxx");
        assertThat(folder.resolve("sextant.log.old")).content().contains("xxx");
    }
}
