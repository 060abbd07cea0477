package dev.sextant.app.desktop.toolkit;

import dev.sextant.client.ClientException;
import java.text.MessageFormat;
import java.util.Locale;
import java.util.ResourceBundle;

/** The window's texts, from {@code messages.properties}. */
public final class Messages {
    static final ResourceBundle BUNDLE = ResourceBundle.getBundle("dev.sextant.app.desktop.messages");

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
}
