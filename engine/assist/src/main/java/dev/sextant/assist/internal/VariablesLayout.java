package dev.sextant.assist.internal;

import dev.sextant.assist.text.Indentation;
import dev.sextant.assist.text.TextEdit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Breaks over lines, and joins again, the value of a variable that an edit has changed. */
public final class VariablesLayout {
    private static final int WIDTH = 80;
    private static final String STEP = "  ";

    /** Beyond it, the indentation alone would fill the line. */
    private static final int DEEPEST = WIDTH / STEP.length();

    private final String json;

    private VariablesLayout(String json) {
        this.json = json;
    }

    /** The edit with its layout. What holds a comment, or was laid out over several lines by hand, stays as it is. */
    public static TextEdit after(String json, TextEdit edit) {
        VariablesLayout old = new VariablesLayout(json);
        VariablesLayout now = new VariablesLayout(edit.applyTo(json));
        Optional<JsonNode> oldRoot = JsonReader.read(json);
        List<TextEdit> edits = new ArrayList<>();
        for (JsonNode.Entry entry :
                JsonReader.read(now.json).map(JsonNode::entries).orElse(List.of())) {
            JsonNode value = entry.value();
            Optional<JsonNode.Entry> before = oldRoot.flatMap(root -> root.entry(entry.key()));
            String was = before.map(old::textOf).orElse("");
            String is = now.textOf(entry);
            boolean wasBroken = was.contains("\n");
            boolean byHand = wasBroken && !before.flatMap(old::laidOut).equals(Optional.of(was));
            if (value != null && !is.equals(was) && !byHand) {
                now.laidOut(entry)
                        .filter(better -> wasBroken || better.contains("\n"))
                        .ifPresent(better -> edits.add(
                                new TextEdit(value.span().start(), value.span().end(), better)));
            }
        }
        return edits.isEmpty()
                ? edit
                : TextEdit.between(json, Edits.join(now.json, edits).applyTo(now.json));
    }

    private String textOf(JsonNode.Entry entry) {
        return entry.value() == null ? "" : entry.value().span().in(json);
    }

    /** Empty if more than white space would change, as it would with a comment or a mistake. */
    private Optional<String> laidOut(JsonNode.Entry entry) {
        JsonNode value = entry.value();
        int start = entry.keySpan().start();
        if (value == null || !new Layout(json).startsLine(start)) {
            return Optional.empty();
        }
        return Optional.of(
                        print(value, Indentation.at(json, start), value.span().start() - start, 0))
                .filter(text -> text.replaceAll("\\s", "").equals(textOf(entry).replaceAll("\\s", "")));
    }

    /** {@code lead} is the width of what stands between the indentation and the value. */
    private String print(JsonNode value, String indent, int lead, int depth) {
        String flat = flat(value, depth);
        if (indent.length() + lead + flat.length() < WIDTH || isWhole(value, depth)) {
            return flat;
        }
        String inner = indent + STEP;
        List<String> parts = new ArrayList<>();
        for (JsonNode.Entry entry : value.entries()) {
            String key = entry.keySpan().in(json) + ": ";
            parts.add(key + (entry.value() == null ? "" : print(entry.value(), inner, key.length(), depth + 1)));
        }
        value.items().forEach(item -> parts.add(print(item, inner, 0, depth + 1)));
        String body = "\n" + inner + String.join(",\n" + inner, parts) + "\n" + indent;
        return value.isObject() ? "{" + body + "}" : "[" + body + "]";
    }

    private String flat(JsonNode value, int depth) {
        if (isWhole(value, depth)) {
            return value.span().in(json);
        }
        List<String> parts = new ArrayList<>();
        for (JsonNode.Entry entry : value.entries()) {
            parts.add(entry.keySpan().in(json) + ": " + (entry.value() == null ? "" : flat(entry.value(), depth + 1)));
        }
        value.items().forEach(item -> parts.add(flat(item, depth + 1)));
        String body = String.join(", ", parts);
        return value.isObject() ? Literals.object(body) : "[" + body + "]";
    }

    private static boolean isWhole(JsonNode value, int depth) {
        return depth > DEEPEST || (value.entries().isEmpty() && value.items().isEmpty());
    }
}
