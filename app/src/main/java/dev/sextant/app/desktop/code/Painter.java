package dev.sextant.app.desktop.code;

import dev.sextant.app.desktop.toolkit.Latest;
import dev.sextant.app.desktop.toolkit.Threads;
import dev.sextant.core.error.Severity;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.util.Subscription;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;
import org.jspecify.annotations.Nullable;

/** Colours and underlines the lines in view. RichTextFX is slow with many styled lines, and with long ones. */
final class Painter {
    static final int LONGEST_STYLED_LINE = 2_000;
    private static final int LINES_AROUND_VIEW = 30;

    private final CodeArea area;
    private final TextBuffer buffer;
    private final Threads threads;
    private final Latest highlighting;
    private final Subscription subscriptions;
    private @Nullable Highlights highlights;
    private boolean scheduled;

    Painter(CodeArea area, TextBuffer buffer, Highlighter highlighter, Threads threads) {
        this.area = area;
        this.buffer = buffer;
        this.threads = threads;
        this.highlighting = new Latest(threads.compute(), threads.ui());
        subscriptions = Subscription.combine(
                buffer.textProperty().subscribe(text -> {
                    highlights = null;
                    highlighting.submit(() -> highlighter.highlight(text), found -> {
                        highlights = found;
                        schedule();
                    });
                }),
                buffer.marks().subscribe(marks -> schedule()),
                area.getVisibleParagraphs().subscribe(this::schedule),
                area.estimatedScrollYProperty().subscribe(y -> schedule()));
    }

    void dispose() {
        subscriptions.unsubscribe();
        highlighting.cancel();
        highlights = null;
    }

    private void schedule() {
        if (!scheduled) {
            scheduled = true;
            threads.ui().execute(() -> {
                scheduled = false;
                if (highlights != null) {
                    paint(highlights);
                }
            });
        }
    }

    private void paint(Highlights colours) {
        int visible = area.getVisibleParagraphs().size();
        int top = visible == 0 ? area.getCurrentParagraph() : area.firstVisibleParToAllParIndex();
        int first = Math.max(0, top - LINES_AROUND_VIEW);
        int last = Math.min(area.getParagraphs().size() - 1, top + visible + 2 * LINES_AROUND_VIEW);
        List<Mark> marks = buffer.marks().get().stream()
                .map(mark -> mark.visibleIn(buffer.text()))
                .toList();
        int offset = area.getAbsolutePosition(first, 0);
        for (int line = first; line <= last; line++) {
            int length = area.getParagraphLength(line);
            if (length > 0) {
                StyleSpans<Collection<String>> spans = length > LONGEST_STYLED_LINE
                        ? StyleSpans.singleton(List.of(), length)
                        : spans(colours, marks, offset, offset + length);
                if (!spans.equals(area.getStyleSpans(line))) {
                    area.setStyleSpans(line, 0, spans);
                }
            }
            offset += length + 1;
        }
    }

    private static StyleSpans<Collection<String>> spans(Highlights colours, List<Mark> marks, int from, int to) {
        @Nullable String[] colour = colours.stylesOf(from, to);
        @Nullable String[] squiggle = new String[to - from];
        for (Mark mark : marks) {
            for (int i = Math.max(mark.start(), from); i < Math.min(mark.end(), to); i++) {
                if (mark.severity() == Severity.ERROR) {
                    squiggle[i - from] = "squiggle-error";
                } else if (squiggle[i - from] == null) {
                    squiggle[i - from] = "squiggle-warning";
                }
            }
        }
        StyleSpansBuilder<Collection<String>> spans = new StyleSpansBuilder<>();
        int start = 0;
        for (int i = 1; i <= colour.length; i++) {
            if (i == colour.length
                    || !Objects.equals(colour[i], colour[start])
                    || !Objects.equals(squiggle[i], squiggle[start])) {
                spans.add(
                        Stream.of(colour[start], squiggle[start])
                                .filter(Objects::nonNull)
                                .toList(),
                        i - start);
                start = i;
            }
        }
        return spans.create();
    }
}
