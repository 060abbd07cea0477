package dev.sextant.assist.variables;

import dev.sextant.assist.internal.Edits;
import dev.sextant.assist.internal.JsonNode;
import dev.sextant.assist.internal.JsonReader;
import dev.sextant.assist.internal.JsonValues;
import dev.sextant.assist.internal.Layout;
import dev.sextant.assist.text.Indentation;
import dev.sextant.assist.text.TextEdit;
import java.util.List;

/** Edits one key of the variables, and leaves the rest as it is written. An edit that cannot be made is empty. */
public final class VariableKeys {
    private VariableKeys() {}

    /** The keys, in order. */
    public static List<String> of(String json) {
        return JsonReader.read(json).stream()
                .flatMap(root -> root.entries().stream())
                .map(JsonNode.Entry::key)
                .toList();
    }

    /** Gives a key a value, which is JSON text. A new key goes last, and a blank text gets its braces. */
    public static TextEdit put(String json, String key, String value) {
        JsonNode root = JsonReader.read(json).orElse(null);
        if (root == null) {
            return new TextEdit(0, json.length(), "{\n  " + entry(key, value, "  ") + "\n}");
        }
        if (!root.isObject()) {
            return Edits.NONE;
        }
        return root.entry(key)
                .map(old -> new TextEdit(
                        old.keySpan().start(),
                        old.end(),
                        entry(key, value, Indentation.at(json, old.keySpan().start()))))
                .orElseGet(() -> append(json, root, key, value));
    }

    /** Removes a key with its value and its comma. The braces go with the last key. */
    public static TextEdit remove(String json, String key) {
        JsonNode root = JsonReader.read(json).orElse(null);
        JsonNode.Entry entry = root == null ? null : root.entry(key).orElse(null);
        if (root == null || entry == null) {
            return Edits.NONE;
        }
        List<JsonNode.Entry> entries = root.entries();
        int index = entries.indexOf(entry);
        if (entries.size() == 1) {
            return new TextEdit(root.span().start(), root.span().end(), "");
        }
        return index == 0
                ? new TextEdit(entry.keySpan().start(), entries.get(1).keySpan().start(), "")
                : new TextEdit(entries.get(index - 1).end(), entry.end(), "");
    }

    /** Renames a key. A value that the new key had gives way, since a key can have only one. */
    public static TextEdit rename(String json, String key, String newKey) {
        if (key.equals(newKey) || !of(json).contains(key)) {
            return Edits.NONE;
        }
        String freed = remove(json, newKey).applyTo(json);
        return JsonReader.read(freed)
                .flatMap(root -> root.entry(key))
                .map(entry ->
                        new TextEdit(entry.keySpan().start(), entry.keySpan().end(), JsonValues.quote(newKey)))
                .map(edit -> TextEdit.between(json, edit.applyTo(freed)))
                .orElse(Edits.NONE);
    }

    /** Adds an entry at the end of any object. */
    static TextEdit append(String json, JsonNode object, String key, String value) {
        int open = object.span().start();
        if (object.entries().isEmpty()) {
            String indent = Indentation.at(json, open);
            String inner = indent + "  ";
            return new TextEdit(
                    open, object.span().end(), "{\n" + inner + entry(key, value, inner) + "\n" + indent + "}");
        }
        JsonNode.Entry last = object.entries().get(object.entries().size() - 1);
        String indent = Indentation.at(json, last.keySpan().start());
        String written = new Layout(json).startsLine(last.keySpan().start())
                ? ",\n" + indent + entry(key, value, indent)
                : ", " + entry(key, value.replaceAll("\n *", " "), "");
        return new TextEdit(last.end(), last.end(), written);
    }

    private static String entry(String key, String value, String indent) {
        return JsonValues.quote(key) + ": " + value.replace("\n", "\n" + indent);
    }
}
