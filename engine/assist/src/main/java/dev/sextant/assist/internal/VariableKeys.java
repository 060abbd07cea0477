package dev.sextant.assist.internal;

import dev.sextant.assist.text.Indentation;
import dev.sextant.assist.text.Span;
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
            String comments = json.isBlank() ? "" : json.stripTrailing() + "\n";
            return new TextEdit(0, json.length(), comments + "{\n  " + entry(key, value, "  ") + "\n}");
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

    /** Removes a key with its value and its comma. The braces go with the last key, unless they hold comments. */
    public static TextEdit remove(String json, String key) {
        JsonNode root = JsonReader.read(json).orElse(null);
        JsonNode.Entry entry = root == null ? null : root.entry(key).orElse(null);
        if (root == null || entry == null) {
            return Edits.NONE;
        }
        String code = JsonComments.blanked(json);
        if (!root.span().in(code).equals(root.span().in(json))) {
            return removeAmongComments(json, code, entry);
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

    /** Removes an entry or an item, given by its range, from any object or list, with the comma that it needed. */
    public static TextEdit removePart(String json, JsonNode holder, Span part) {
        String code = JsonComments.blanked(json);
        int next = code.length() - code.substring(part.end()).stripLeading().length();
        int previous = code.substring(0, part.start()).stripTrailing().length();
        if (holder.entries().size() + holder.items().size() == 1
                && holder.span().in(code).equals(holder.span().in(json))) {
            return new TextEdit(holder.span().start(), holder.span().end(), holder.isObject() ? "{}" : "[]");
        }
        boolean commaBefore = code.startsWith(",", previous - 1);
        int start = commaBefore ? previous - 1 : part.start();
        int end = commaBefore || !code.startsWith(",", next)
                ? part.end()
                : json.length() - json.substring(next + 1).stripLeading().length();
        String comments = commaBefore
                ? json.substring(previous, part.start())
                : json.substring(part.end(), Math.max(part.end(), Math.min(next, end)));
        return new TextEdit(start, end, comments.isBlank() ? "" : comments);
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
    public static TextEdit append(String json, JsonNode object, String key, String value) {
        int open = object.span().start();
        if (object.entries().isEmpty()) {
            String indent = Indentation.at(json, open);
            String inner = indent + "  ";
            String inside = object.span().in(json);
            int end = object.span().end() - (JsonComments.blanked(inside).endsWith("}") ? 1 : 0);
            return new TextEdit(
                    open,
                    object.span().end(),
                    json.substring(open, end).stripTrailing() + "\n" + inner + entry(key, value, inner) + "\n" + indent
                            + "}");
        }
        JsonNode.Entry last = object.entries().get(object.entries().size() - 1);
        String indent = Indentation.at(json, last.keySpan().start());
        Layout layout = new Layout(json);
        if (!layout.startsLine(last.keySpan().start())) {
            return new TextEdit(last.end(), last.end(), ", " + entry(key, value.replaceAll("\n *", " "), ""));
        }
        // A comment at the end of the last entry's line is about that entry, and stays with it.
        int next = layout.separatorsAfter(last.end());
        int end = json.startsWith("//", next) || json.startsWith("#", next) ? layout.lineEnd(next) : last.end();
        String comma = end > last.end() && json.substring(last.end(), next).contains(",") ? "" : ",";
        return new TextEdit(
                last.end(), end, comma + json.substring(last.end(), end) + "\n" + indent + entry(key, value, indent));
    }

    /** Takes the entry and the comma after it, and its line if that leaves it empty. A comma before it may trail. */
    private static TextEdit removeAmongComments(String json, String code, JsonNode.Entry entry) {
        int next = code.length() - code.substring(entry.end()).stripLeading().length();
        int end = code.startsWith(",", next) ? next + 1 : entry.end();
        String kept = json.substring(entry.end(), Math.max(entry.end(), end - 1));
        int start = entry.keySpan().start();
        int lineStart = json.lastIndexOf('\n', start) + 1;
        return kept.isBlank() && json.substring(lineStart, start).isBlank() && json.startsWith("\n", end)
                ? new TextEdit(lineStart, end + 1, "")
                : new TextEdit(start, end, kept);
    }

    private static String entry(String key, String value, String indent) {
        return JsonValues.quote(key) + ": " + value.replace("\n", "\n" + indent);
    }
}
