package dev.sextant.app.desktop.results.json;

import dev.sextant.client.json.JsonValue;
import java.io.IOException;
import java.io.OutputStream;

/** A selected range, from where it was started to where it was dragged. */
record JsonSelection(JsonPosition anchor, JsonPosition lead) {
    static final JsonSelection NONE = at(new JsonPosition(0, 0));

    static JsonSelection at(JsonPosition place) {
        return new JsonSelection(place, place);
    }

    static JsonSelection all(JsonLines lines) {
        return new JsonSelection(
                new JsonPosition(0, 0),
                new JsonPosition(lines.count() - 1, lines.root().end()));
    }

    /** The key or the scalar at a place, without its quotes. */
    static JsonSelection token(JsonLines lines, JsonPosition at) {
        JsonValue value = lines.valueAt(at.line());
        boolean inKey = at.offset() < value.keyEnd();
        if (!inKey && value.isContainer()) {
            return at(at);
        }
        int quote = inKey || value.kind() == JsonValue.Kind.STRING ? 1 : 0;
        return new JsonSelection(
                new JsonPosition(at.line(), (inKey ? value.keyStart() : value.start()) + quote),
                new JsonPosition(at.line(), (inKey ? value.keyEnd() : value.end()) - quote));
    }

    boolean isEmpty() {
        return anchor.equals(lead);
    }

    JsonPosition first() {
        return lead.isBefore(anchor) ? lead : anchor;
    }

    JsonPosition last() {
        return lead.isBefore(anchor) ? anchor : lead;
    }

    /** The selected text, or all of it if nothing is selected. */
    void write(JsonLines lines, OutputStream out) throws IOException {
        if (isEmpty() || equals(all(lines))) {
            lines.root().writeTo(out, true);
        } else {
            lines.write(first(), last(), out);
        }
    }
}
