package dev.sextant.app.desktop.platform.toolkit;

import static java.util.Objects.requireNonNull;

import dev.sextant.client.ClientException;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.text.MessageFormat;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import java.util.stream.Stream;

/**
 * The window's texts, from the files in {@code messages}, one for each area. A text that takes arguments is a
 * {@link MessageFormat} pattern, in which an apostrophe is written twice.
 */
public final class Messages {
    static final ResourceBundle BUNDLE = read("window", "editor", "schema", "connection", "results", "workspace");

    private static final int LONGEST_SHOWN = 800;

    private Messages() {}

    /** The text for a key, as a {@link MessageFormat} pattern if there are arguments. */
    public static String text(String key, Object... arguments) {
        String pattern = BUNDLE.getString(key);
        return arguments.length == 0 ? pattern : new MessageFormat(pattern, Locale.ENGLISH).format(arguments);
    }

    /** A text from outside, cut to a length that a pane can hold. */
    public static String shortened(String text) {
        return text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "…" : text;
    }

    /** What an exception has to say to a user. */
    public static String cause(Throwable failure) {
        String message = failure instanceof ClientException known ? known.describe() : failure.getMessage();
        return message == null || message.isBlank() ? failure.toString() : message;
    }

    private static ResourceBundle read(String... areas) {
        List<InputStream> files = Stream.of(areas)
                .map(area -> "/dev/sextant/app/desktop/messages/" + area + ".properties")
                .map(file -> requireNonNull(Messages.class.getResourceAsStream(file), file))
                .toList();
        try (InputStream all = new SequenceInputStream(Collections.enumeration(files))) {
            return new PropertyResourceBundle(all);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
