package dev.sextant.app.desktop.platform.editor;

import dev.sextant.app.desktop.platform.toolkit.Emoji;
import dev.sextant.app.desktop.platform.toolkit.LatestTask;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.assist.text.Span;
import dev.sextant.core.error.Severity;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import javafx.scene.input.KeyEvent;
import javafx.util.Subscription;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;
import org.jspecify.annotations.Nullable;

/** Colours and underlines the lines in view. RichTextFX is slow with many styled lines, and with long ones. */
final class SyntaxPainter {
    static final int LONGEST_STYLED_LINE = 2_000;
    private static final int LINES_AROUND_VIEW = 30;

    private final CodeArea area;
    private final TextBuffer buffer;
    private final Threads threads;
    private final LatestTask highlighting;
    private final Subscription subscriptions;
    private final Map<String, List<Span>> emphases = new TreeMap<>();
    private @Nullable Highlights highlights;
    private boolean scheduled;

    SyntaxPainter(CodeArea area, TextBuffer buffer, Highlighter highlighter, Threads threads) {
        this.area = area;
        this.buffer = buffer;
        this.threads = threads;
        this.highlighting = new LatestTask(threads.compute(), threads.ui());
        // A typed letter mostly gets the colour of the one before. If it has that from the start, its line is made
        // once.
        area.addEventFilter(KeyEvent.KEY_TYPED, key -> area.setUseInitialStyleForInsertion(!TypingAids.isText(key)));
        subscriptions = Subscription.combine(
                buffer.textProperty().subscribe(text -> {
                    area.setUseInitialStyleForInsertion(true);
                    highlights = null;
                    emphases.clear();
                    highlighting.submit(() -> highlighter.highlight(text), found -> {
                        highlights = found;
                        schedule();
                    });
                }),
                buffer.marks().subscribe(marks -> schedule()),
                area.getVisibleParagraphs().subscribe(this::schedule),
                area.estimatedScrollYProperty().subscribe(y -> schedule()));
    }

    void emphasise(String styleClass, List<Span> spans) {
        if (!spans.equals(emphases.getOrDefault(styleClass, List.of()))) {
            emphases.put(styleClass, spans);
            schedule();
        }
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
        List<ProblemMarker> marks = buffer.marks().get().stream()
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

    private StyleSpans<Collection<String>> spans(Highlights colours, List<ProblemMarker> marks, int from, int to) {
        @Nullable String[] colour = colours.stylesOf(from, to);
        String text = buffer.text();
        for (int i = from; i < to; i++) {
            if (Emoji.isStray(text.charAt(i))) {
                colour[i - from] = "unseen";
            }
        }
        @Nullable String[] squiggle = new String[to - from];
        for (ProblemMarker mark : marks) {
            for (int i = Math.max(mark.start(), from); i < Math.min(mark.end(), to); i++) {
                if (mark.severity() == Severity.ERROR) {
                    squiggle[i - from] = "squiggle-error";
                } else if (squiggle[i - from] == null) {
                    squiggle[i - from] = "squiggle-warning";
                }
            }
        }
        @Nullable String[] emphasis = emphasisOf(from, to);
        StyleSpansBuilder<Collection<String>> spans = new StyleSpansBuilder<>();
        int start = 0;
        for (int i = 1; i <= colour.length; i++) {
            if (i == colour.length
                    || !Objects.equals(colour[i], colour[start])
                    || !Objects.equals(squiggle[i], squiggle[start])
                    || !Objects.equals(emphasis[i], emphasis[start])) {
                spans.add(
                        Stream.of(colour[start], squiggle[start], emphasis[start])
                                .filter(Objects::nonNull)
                                .toList(),
                        i - start);
                start = i;
            }
        }
        return spans.create();
    }

    private @Nullable String[] emphasisOf(int from, int to) {
        @Nullable String[] styles = new String[to - from];
        emphases.forEach((styleClass, spans) -> {
            int found = Collections.binarySearch(spans, new Span(from, from), Comparator.comparingInt(Span::end));
            for (int i = found < 0 ? -found - 1 : found;
                    i < spans.size() && spans.get(i).start() < to;
                    i++) {
                Span span = spans.get(i);
                Arrays.fill(styles, Math.max(span.start(), from) - from, Math.min(span.end(), to) - from, styleClass);
            }
        });
        return styles;
    }
}
