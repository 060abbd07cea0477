package dev.sextant.app.desktop.platform.editor;

import dev.sextant.app.desktop.platform.toolkit.LatestTask;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.assist.text.Brackets;
import dev.sextant.assist.text.Span;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import javafx.beans.binding.Bindings;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.util.Subscription;
import org.fxmisc.richtext.CodeArea;
import org.jspecify.annotations.Nullable;

/** Bracket matching and code folding for one editor. */
final class BracketFolding {
    private final CodeArea area;
    private final TextBuffer buffer;
    private final SyntaxPainter painter;
    private final LatestTask scanning;
    private final ObjectProperty<Map<Integer, Brackets.Pair>> folds = new SimpleObjectProperty<>(Map.of());
    private final IntegerProperty foldings = new SimpleIntegerProperty();
    private final Subscription subscriptions;
    private @Nullable Brackets brackets;

    BracketFolding(CodeArea area, TextBuffer buffer, SyntaxPainter painter, Threads threads) {
        this.area = area;
        this.buffer = buffer;
        this.painter = painter;
        scanning = new LatestTask(threads.compute(), threads.ui());
        area.setParagraphGraphicFactory(this::gutter);
        subscriptions = Subscription.combine(
                buffer.textProperty().subscribe(text -> {
                    brackets = null;
                    scanning.submit(() -> Scan.of(text), this::scanned);
                }),
                buffer.caretProperty().subscribe(caret -> match()),
                area.focusedProperty().subscribe(focused -> match()));
    }

    void dispose() {
        subscriptions.unsubscribe();
        scanning.cancel();
    }

    /** Goes to the partner of the bracket at the caret, or else to the end of the block around it. */
    void jump() {
        int caret = buffer.caret();
        Brackets now = current();
        now.at(caret).or(() -> now.around(caret)).ifPresent(pair -> {
            int target = caret >= pair.close() ? pair.open() + 1 : pair.close() + 1;
            buffer.reveal(target, target);
        });
    }

    /** Folds the block that opens on the caret's line, or else the innermost one around it that is still open. */
    void foldAtCaret() {
        int line = area.getCurrentParagraph();
        current().folds().values().stream()
                .filter(pair -> pair.openLine() <= line && line <= pair.closeLine() && !isHidden(pair.openLine() + 1))
                .reduce((outer, inner) -> inner)
                .ifPresent(this::fold);
    }

    void unfoldAtCaret() {
        int line = area.getCurrentParagraph();
        unfold(line - 1, line + 1);
    }

    void foldAll() {
        current().folds().values().stream()
                .filter(pair -> !isHidden(pair.openLine() + 1))
                .forEach(this::fold);
    }

    /** Opens every fold that hides one of a range of lines. */
    void unfold(int first, int last) {
        for (int line = Math.max(0, first);
                foldings.get() > 0
                        && line <= Math.min(last, area.getParagraphs().size() - 1);
                line++) {
            if (isHidden(line)) {
                int head = line;
                while (isHidden(head)) {
                    head--;
                }
                int shown = head;
                keepingSelection(() -> area.unfoldParagraphs(Math.max(0, shown)));
            }
        }
    }

    private void fold(Brackets.Pair pair) {
        int line = area.getCurrentParagraph();
        if (pair.openLine() < line && line < pair.closeLine()) {
            area.moveTo(pair.open() + 1);
        }
        keepingSelection(() -> area.foldParagraphs(pair.openLine(), pair.closeLine() - 1));
    }

    private void keepingSelection(Runnable change) {
        int anchor = area.getAnchor();
        int caret = area.getCaretPosition();
        change.run();
        area.selectRange(anchor, caret);
        foldings.set(foldings.get() + 1);
    }

    private boolean isHidden(int line) {
        return line >= 0 && line < area.getParagraphs().size() && area.isFolded(line);
    }

    private Brackets current() {
        return brackets == null ? Brackets.of(buffer.text()) : brackets;
    }

    private void scanned(Scan found) {
        brackets = found.brackets();
        folds.set(found.folds());
        match();
        // Lines stay hidden only while they are exactly the inside of a block, which an edit may have changed.
        for (int line = 0; foldings.get() > 0 && line < area.getParagraphs().size(); line++) {
            int first = line;
            while (isHidden(line)) {
                line++;
            }
            Brackets.Pair block = folds.get().get(first - 1);
            if (line > first && (block == null || block.closeLine() != line)) {
                unfold(first, first);
            }
        }
    }

    private void match() {
        painter.emphasise(
                "matching-bracket",
                Optional.ofNullable(brackets)
                        .filter(known -> area.isFocused())
                        .flatMap(known -> known.at(buffer.caret()))
                        .map(pair -> List.of(
                                new Span(pair.open(), pair.open() + 1), new Span(pair.close(), pair.close() + 1)))
                        .orElse(List.of()));
    }

    private Node gutter(int line) {
        Callable<Gutter.State> state = () -> new Gutter.State(
                Math.max(3, Integer.toString(area.getParagraphs().size()).length()),
                isHidden(line),
                folds.get().containsKey(line),
                isHidden(line + 1));
        return new Gutter(line, Bindings.createObjectBinding(state, folds, foldings), () -> toggleFold(line));
    }

    private void toggleFold(int line) {
        if (isHidden(line + 1)) {
            unfold(line + 1, line + 1);
        } else {
            Optional.ofNullable(current().folds().get(line)).ifPresent(this::fold);
        }
    }

    private record Scan(Brackets brackets, Map<Integer, Brackets.Pair> folds) {
        static Scan of(String text) {
            Brackets brackets = Brackets.of(text);
            return new Scan(brackets, brackets.folds());
        }
    }
}
