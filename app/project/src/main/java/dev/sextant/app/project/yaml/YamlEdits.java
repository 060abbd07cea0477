package dev.sextant.app.project.yaml;

import dev.sextant.assist.text.TextEdit;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the next small edit that brings a text closer to the value that it is to hold. */
final class YamlEdits {
    private final String text;
    private final String step;

    YamlEdits(String text) {
        this.text = text;
        Matcher firstIndent = Pattern.compile("(?m)^( {2,8})[^\\s#-]").matcher(text);
        step = firstIndent.find() ? firstIndent.group(1) : "  ";
    }

    /** Only for a map that does not yet mean what is wanted. */
    TextEdit next(YamlNode map, ValueTree wanted) {
        if (map.entries().isEmpty()) {
            String block = YamlWriter.afterKey(wanted, "", step).substring(2).replaceAll("(?m)^" + step, "");
            return map.tree().isPresent()
                    ? new TextEdit(map.start(), map.end(), block)
                    : new TextEdit(
                            text.length(),
                            text.length(),
                            (text.isEmpty() || text.endsWith("\n") ? "" : "\n") + block + "\n");
        }
        List<String> differing = map.tree().keysWith(wanted).stream()
                .filter(key -> !map.tree().get(key).means(wanted.get(key)))
                .toList();
        // Removals come last: a map must not be empty for a moment, and a key that goes may only have been renamed.
        String key = differing.stream()
                .filter(each -> wanted.get(each).isPresent())
                .findFirst()
                .orElse(differing.get(0));
        ValueTree value = wanted.get(key);
        YamlNode.MapEntry entry = map.entry(key).orElse(null);
        if (entry == null) {
            return formerEntry(map, wanted, key)
                    .map(former -> replace(former.key(), map.flow() ? YamlWriter.json(key) : YamlWriter.scalar(key)))
                    .orElseGet(() -> append(map, key, value));
        }
        if (!value.isPresent() && !map.inherits(key)) {
            return remove(map, entry);
        }
        return !value.asMap().isEmpty() && !entry.value().entries().isEmpty()
                ? next(entry.value(), value)
                : change(map, entry, value);
    }

    /** The entry that a new key takes the place of, with a value that is the same in whole or in part. */
    private static Optional<YamlNode.MapEntry> formerEntry(YamlNode map, ValueTree wanted, String key) {
        ValueTree value = wanted.get(key);
        return map.entries().stream()
                .filter(entry -> !entry.name().equals(YamlNode.MERGE_KEY) && value.isPresent())
                .filter(entry -> !wanted.get(entry.name()).isPresent())
                .filter(entry -> entry.value().tree().means(value)
                        || value.members().entrySet().stream()
                                .anyMatch(member -> member.getValue()
                                        .means(entry.value().tree().get(member.getKey()))))
                .findFirst();
    }

    private TextEdit change(YamlNode map, YamlNode.MapEntry entry, ValueTree value) {
        YamlNode old = entry.value();
        boolean staysInline = YamlWriter.isBlock(old.tree()) ? old.flow() : !YamlWriter.isBlock(value);
        if (old.start() < old.end() && (map.flow() || staysInline)) {
            String anchor = old.anchor().isEmpty() ? "" : "&" + old.anchor() + " ";
            return replace(old, anchor + (map.flow() ? YamlWriter.json(value.value()) : YamlWriter.inline(value)));
        }
        return new TextEdit(
                entry.key().end(),
                old.end(),
                map.flow() ? ": " + YamlWriter.json(value.value()) : YamlWriter.afterKey(value, indentOf(entry), step));
    }

    private TextEdit append(YamlNode map, String key, ValueTree value) {
        YamlNode.MapEntry last = map.entries().get(map.entries().size() - 1);
        if (map.flow()) {
            int end = last.value().end();
            return new TextEdit(end, end, ", " + YamlWriter.json(key) + ": " + YamlWriter.json(value.value()));
        }
        String indent = indentOf(last);
        int end = lineEnd(last.value().end());
        return new TextEdit(end, end, "\n" + indent + YamlWriter.entry(key, value, indent, step));
    }

    private TextEdit remove(YamlNode map, YamlNode.MapEntry entry) {
        int index = map.entries().indexOf(entry);
        if (!map.flow()) {
            return new TextEdit(
                    lineStart(entry.key().start()),
                    Math.min(text.length(), lineEnd(entry.value().end()) + 1),
                    "");
        }
        if (index + 1 < map.entries().size()) {
            return new TextEdit(
                    entry.key().start(), map.entries().get(index + 1).key().start(), "");
        }
        return new TextEdit(
                index == 0
                        ? entry.key().start()
                        : map.entries().get(index - 1).value().end(),
                entry.value().end(),
                "");
    }

    private static TextEdit replace(YamlNode old, String replacement) {
        return new TextEdit(old.start(), old.end(), replacement);
    }

    private String indentOf(YamlNode.MapEntry entry) {
        return " ".repeat(entry.key().start() - lineStart(entry.key().start()));
    }

    private int lineStart(int offset) {
        return text.lastIndexOf('\n', offset - 1) + 1;
    }

    private int lineEnd(int offset) {
        int end = text.indexOf('\n', offset);
        return end < 0 ? text.length() : end;
    }
}
