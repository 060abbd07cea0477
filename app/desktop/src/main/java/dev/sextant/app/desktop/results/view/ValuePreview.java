package dev.sextant.app.desktop.results.view;

import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.client.json.JsonValue;

/** Short previews of a result's values. */
public final class ValuePreview {
    private static final int LONGEST = 200;

    private ValuePreview() {}

    /** "3 items" or "2 keys". */
    public static String sizeOf(JsonValue container) {
        return Messages.text(
                container.kind() == JsonValue.Kind.OBJECT ? "value.keys" : "value.items", container.size());
    }

    /** The start of a value, with signs for its line breaks. */
    public static String oneLine(JsonValue value, boolean quoted) {
        String text = value.text(LONGEST)
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .replace('\n', '↵')
                .replace('\t', ' ');
        return quoted && value.kind() == JsonValue.Kind.STRING ? '"' + text + '"' : text;
    }
}
