package dev.sextant.app.desktop.platform.toolkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MessagesTest {
    private static final Pattern USE = Pattern.compile("(?:Messages\\.text|Action\\.of)\\(\\s*\"([\\w.]*\\w)\"");

    @Test
    void everyKeyThatTheCodeNamesHasAText() throws IOException {
        Set<String> keys = new TreeSet<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java/dev/sextant/app/desktop"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                USE.matcher(Files.readString(file)).results().forEach(use -> keys.add(use.group(1)));
            }
        }

        assertThat(keys).contains("unexpected").isSubsetOf(Messages.BUNDLE.keySet());
    }

    @Test
    void countsReadAsEnglish() {
        assertThat(Messages.text("result.events", 1, 0)).isEqualTo("1 event");
        assertThat(Messages.text("result.events", 12_500, 2_500)).isEqualTo("12,500 events, first 2,500 dropped");
    }
}
