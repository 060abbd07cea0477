package dev.sextant.app.desktop.results.frame;

import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.results.view.ValuePreview;
import dev.sextant.client.json.JsonValue;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts what a server says of an error in the order of its use: the code and the service first, a stack trace last. */
final class ErrorText {
    static final int MOST_LINES = 12;

    private static final List<String> CODES = List.of("code", "errorCode", "errorType", "classification");
    private static final List<String> SERVICES = List.of("service", "serviceName", "subgraph", "subgraphName");
    private static final Pattern TRACE_KEY = Pattern.compile("(?i)stack|(stack_?|back)?trace|traceback");
    private static final Pattern FIRST_FRAME = Pattern.compile("\\R(?=[ \\t]+at )");

    private ErrorText() {}

    /** A message, and the stack trace that it ended in, which may be empty. */
    record Message(String text, String trace) {}

    static Message split(String message) {
        Matcher frame = FIRST_FRAME.matcher(message);
        return frame.find()
                ? new Message(message.substring(0, frame.start()), message.substring(frame.end()))
                : new Message(message, "");
    }

    /**
     * Extensions as {@code key: value} lines, with nested keys dotted and a line for each item of a list of texts. There
     * are more than {@link #MOST_LINES} only if some were left out.
     */
    static List<String> linesOf(JsonValue extensions) {
        List<String> lines = new ArrayList<>();
        Set<String> leading = new HashSet<>();
        for (List<String> keys : List.of(CODES, SERVICES)) {
            for (String key : keys) {
                for (List<String> path : List.of(List.of(key), List.of("exception", key))) {
                    JsonValue value = extensions.find(path);
                    if (value != null) {
                        leading.add(String.join(".", path));
                        addLines(String.join(".", path), value, lines, (name, child) -> true);
                    }
                }
            }
        }
        Map<String, JsonValue> traces = new LinkedHashMap<>();
        addLines("", extensions, lines, (name, child) -> {
            boolean trace = TRACE_KEY.matcher(child.key()).matches();
            if (trace && traces.size() <= MOST_LINES) {
                traces.put(name, child);
            }
            return !trace && !leading.contains(name);
        });
        traces.forEach((name, trace) -> addLines(name, trace, lines, (inner, child) -> true));
        return lines;
    }

    private static void addLines(
            String name, JsonValue value, List<String> lines, BiPredicate<String, JsonValue> wanted) {
        JsonValue first = value.get(0);
        boolean texts = value.kind() == JsonValue.Kind.ARRAY && first != null && first.kind() == JsonValue.Kind.STRING;
        if (texts || first == null || value.kind() != JsonValue.Kind.OBJECT) {
            lines.add((name.isEmpty() ? "" : name + ": ") + (texts ? "" : ValuePreview.oneLine(value, false)));
        }
        for (JsonValue child :
                texts || value.kind() == JsonValue.Kind.OBJECT ? value.children() : List.<JsonValue>of()) {
            if (lines.size() > MOST_LINES) {
                return;
            } else if (texts) {
                lines.add("  " + ValuePreview.oneLine(child, false).strip());
            } else {
                String inner = (name.isEmpty() ? "" : name + ".") + Messages.shortened(child.key());
                if (wanted.test(inner, child)) {
                    addLines(inner, child, lines, wanted);
                }
            }
        }
    }
}
