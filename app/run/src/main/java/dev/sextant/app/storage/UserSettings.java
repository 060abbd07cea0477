package dev.sextant.app.storage;

import dev.sextant.client.ClientException;
import dev.sextant.client.text.TextFile;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Small choices that outlast the window, in a properties file that takes no time to read at start. None is worth an
 * error message: whatever is missing or unreadable has its default.
 */
public final class UserSettings {
    private static final String VERSION_KEY = "version";
    private static final String VERSION = "1";

    private final Path file;
    private final Properties stored;
    private final Map<String, String> changed = new HashMap<>();
    private Runnable listener = () -> {};

    private UserSettings(Path file, Properties stored) {
        this.file = file;
        this.stored = stored;
    }

    static UserSettings read(Path file) {
        Properties stored = load(file);
        return new UserSettings(file, isOurs(stored) ? stored : new Properties());
    }

    public synchronized Optional<String> get(String key) {
        return Optional.ofNullable(changed.getOrDefault(key, stored.getProperty(key)));
    }

    /** A setting of the given count of finite numbers; nothing if it is anything else. */
    public Optional<double[]> numbers(String key, int count) {
        try {
            return get(key).map(text -> Pattern.compile(" ")
                            .splitAsStream(text)
                            .mapToDouble(Double::parseDouble)
                            .filter(Double::isFinite)
                            .toArray())
                    .filter(numbers -> numbers.length == count);
        } catch (NumberFormatException e) {
            return Optional.empty();
        }
    }

    public synchronized void put(String key, String value) {
        changed.put(key, value);
        listener.run();
    }

    /** Sets the listener for changes. It must not block. */
    public synchronized void onChange(Runnable listener) {
        this.listener = listener;
    }

    public void putNumbers(String key, double... numbers) {
        put(
                key,
                Arrays.stream(numbers)
                        .mapToObj(number -> String.format(Locale.ROOT, "%.3f", number))
                        .collect(Collectors.joining(" ")));
    }

    /** Writes what was changed here over what the file has now, which another window may have written. A newer Sextant's file is left alone. */
    public synchronized void save() throws IOException {
        Properties current = load(file);
        if (changed.isEmpty() || !isOurs(current)) {
            return;
        }
        current.putAll(changed);
        current.put(VERSION_KEY, VERSION);
        StringWriter text = new StringWriter();
        current.store(text, null);
        Files.createDirectories(file.toAbsolutePath().getParent());
        try {
            TextFile.create(file, text.toString());
        } catch (ClientException e) {
            throw new IOException(e.getMessage(), e);
        }
        stored.putAll(changed);
        changed.clear();
    }

    private static boolean isOurs(Properties properties) {
        return properties.getProperty(VERSION_KEY, VERSION).equals(VERSION);
    }

    private static Properties load(Path file) {
        Properties properties = new Properties();
        try {
            properties.load(new StringReader(TextFile.read(file).text()));
            return properties;
        } catch (IOException | ClientException | IllegalArgumentException e) {
            return new Properties();
        }
    }
}
