package dev.sextant.app.desktop.platform.editor;

import dev.sextant.assist.text.Span;
import dev.sextant.assist.text.TextEdit;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.fxmisc.richtext.CodeArea;

/** The places that Tab goes to in turn after a completion, such as the values of required arguments. */
final class TabStops {
    private final CodeArea area;
    private final Deque<Span> ahead = new ArrayDeque<>();
    private int origin;

    TabStops(CodeArea area) {
        this.area = area;
    }

    /** Goes to the first of some places, and puts the others before those that are still ahead. */
    void begin(List<Span> stops) {
        if (!hasNext()) {
            ahead.clear();
            origin = stops.get(0).start();
        }
        for (int i = stops.size() - 1; i >= 0; i--) {
            ahead.push(stops.get(i));
        }
        next();
    }

    /** Whether there is a place ahead, and the caret has not left the stretch that leads to it. */
    boolean hasNext() {
        int caret = area.getCaretPosition();
        return !ahead.isEmpty() && origin <= caret && caret < ahead.element().start();
    }

    void next() {
        Span stop = ahead.pop();
        area.selectRange(stop.start(), stop.end());
        area.requestFollowCaret();
    }

    void follow(TextEdit edit) {
        List<Span> moved = ahead.stream()
                .filter(stop -> edit.end() < stop.start() || edit.start() > stop.end())
                .map(stop -> new Span(edit.shift(stop.start()), edit.shift(stop.end())))
                .toList();
        ahead.clear();
        ahead.addAll(moved);
        origin = edit.shift(origin);
    }
}
