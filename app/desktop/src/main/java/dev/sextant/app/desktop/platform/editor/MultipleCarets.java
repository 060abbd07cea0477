package dev.sextant.app.desktop.platform.editor;

import dev.sextant.assist.text.CaretEdit;
import dev.sextant.assist.text.Indentation;
import dev.sextant.assist.text.Pairs;
import dev.sextant.assist.text.Span;
import dev.sextant.assist.text.TextEdit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.fxmisc.richtext.CaretNode;
import org.fxmisc.richtext.CodeArea;
import org.jspecify.annotations.Nullable;

/**
 * The selections that Add Next Occurrence gathers in one editor. Typing, deleting and moving along the line act on all
 * of them; Escape, and any other change of the text or the selection, leaves only the newest.
 */
final class MultipleCarets {
    private final CodeEditor editor;
    private final CodeArea area;
    private final TextBuffer buffer;
    private final List<CaretNode> drawn = new ArrayList<>();

    /** Empty, or two and more. The last is the text area's own selection. */
    private List<Range> ranges = List.of();

    private @Nullable Span pickedWord;
    private boolean wholeWord;
    private boolean updating;
    private boolean typing;

    private record Range(int anchor, int caret) {
        Span span() {
            return new Span(Math.min(anchor, caret), Math.max(anchor, caret));
        }
    }

    MultipleCarets(CodeEditor editor) {
        this.editor = editor;
        area = editor.area();
        buffer = editor.buffer();
        area.selectionProperty().addListener((property, old, now) -> overtaken());
        buffer.textProperty().subscribe((old, text) -> overtaken());
    }

    boolean isActive() {
        return !ranges.isEmpty();
    }

    /** Whether the change under way follows another at the same carets, so that one undo takes back both. */
    boolean continuesTyping() {
        return updating && typing;
    }

    /** The selections in the order of the text. */
    List<Span> spans() {
        return ranges.stream()
                .map(Range::span)
                .sorted(Comparator.comparingInt(Span::start))
                .toList();
    }

    /** Selects the word at the caret, whose occurrences are then whole words too; or adds the selection's next one. */
    void addNext() {
        String text = buffer.text();
        Span selection = editor.selection();
        List<Range> now = isActive() ? ranges : List.of(new Range(selection.start(), selection.end()));
        if (selection.start() == selection.end()) {
            show(now.stream()
                    .map(range -> Occurrences.wordAt(text, range.caret()))
                    .map(word -> new Range(word.start(), word.end()))
                    .toList());
            pickedWord = editor.selection();
            wholeWord = true;
            return;
        }
        wholeWord = isActive() ? wholeWord : selection.equals(pickedWord);
        Occurrences.next(text, now.stream().map(Range::span).toList(), wholeWord)
                .ifPresent(next -> show(Stream.concat(now.stream(), Stream.of(new Range(next.start(), next.end())))
                        .toList()));
    }

    /** Makes an edit for each selection, in the order of the text. */
    void edit(Function<Span, CaretEdit> change) {
        List<Span> spans = spans();
        int own = spans.indexOf(editor.selection());
        Occurrences.Combined all =
                Occurrences.combine(buffer.text(), spans.stream().map(change).toList());
        TextEdit edit = all.edit();
        eraseCarets();
        updating = true;
        try {
            if (!typing) {
                area.getUndoManager().preventMerge();
            }
            area.replaceText(edit.start(), edit.end(), edit.replacement());
        } finally {
            updating = false;
        }
        List<Range> after = new ArrayList<>(
                all.carets().stream().map(at -> new Range(at, at)).toList());
        after.add(after.remove(own));
        show(after);
        typing = isActive();
    }

    void type(KeyEvent event) {
        if (isActive() && TypingAids.isText(event)) {
            event.consume();
            String typed = event.getCharacter();
            edit(span -> Pairs.type(buffer.text(), span, typed.charAt(0)).orElseGet(() -> replace(span, typed)));
        }
    }

    void press(KeyEvent event) {
        if (!isActive()) {
            return;
        }
        String text = buffer.text();
        boolean byWord = event.isControlDown() || event.isAltDown();
        boolean extend = event.isShiftDown();
        switch (event.getCode()) {
            case ESCAPE -> end();
            case ENTER -> edit(span -> Indentation.newLine(text, span.start(), span.end()));
            case BACK_SPACE -> edit(span -> erase(span, false, byWord));
            case DELETE -> edit(span -> erase(span, true, byWord));
            case LEFT, RIGHT -> {
                boolean forward = event.getCode() == KeyCode.RIGHT;
                move(extend, range -> {
                    if (range.anchor() == range.caret() || extend || byWord) {
                        return Occurrences.step(text, range.caret(), forward, byWord);
                    }
                    return forward ? range.span().end() : range.span().start();
                });
            }
            case HOME, END -> {
                if (event.isShortcutDown()) {
                    return;
                }
                move(
                        extend,
                        range -> event.getCode() == KeyCode.HOME
                                ? LineEdits.home(text, range.caret())
                                : LineEdits.lineAt(text, range.caret()).end());
            }
            default -> {
                return;
            }
        }
        event.consume();
    }

    void end() {
        if (isActive()) {
            ranges = List.of();
            typing = false;
            eraseCarets();
            editor.emphasise("occurrence", List.of());
        }
    }

    static CaretEdit replace(Span span, String replacement) {
        return CaretEdit.after(new TextEdit(span.start(), span.end(), replacement));
    }

    private CaretEdit erase(Span span, boolean forward, boolean byWord) {
        if (span.start() < span.end()) {
            return replace(span, "");
        }
        Span character = new Range(span.start(), Occurrences.step(buffer.text(), span.start(), forward, byWord)).span();
        return Pairs.erase(buffer.text(), span.start())
                .filter(pair -> !forward)
                .orElseGet(() -> replace(character, ""));
    }

    private void move(boolean extend, ToIntFunction<Range> target) {
        show(ranges.stream()
                .map(range -> {
                    int caret = target.applyAsInt(range);
                    return new Range(extend ? range.anchor() : caret, caret);
                })
                .toList());
    }

    private void overtaken() {
        if (!updating) {
            pickedWord = null;
            end();
        }
    }

    private void show(List<Range> wanted) {
        end();
        List<Range> apart = new ArrayList<>();
        for (Range range : wanted) {
            Span span = range.span();
            apart.removeIf(other -> other.span().start() == span.start()
                    || (other.span().start() < span.end()
                            && span.start() < other.span().end()));
            apart.add(range);
        }
        Range own = apart.get(apart.size() - 1);
        editor.select(own.span());
        area.selectRange(own.anchor(), own.caret());
        if (apart.size() > 1) {
            ranges = apart;
            for (Range range : apart.subList(0, apart.size() - 1)) {
                CaretNode caret = new CaretNode("occurrence-" + drawn.size(), area, range.caret());
                area.addCaret(caret);
                drawn.add(caret);
            }
            editor.emphasise(
                    "occurrence",
                    spans().stream().filter(span -> span.start() < span.end()).toList());
        }
    }

    private void eraseCarets() {
        for (CaretNode caret : drawn) {
            area.removeCaret(caret);
            caret.dispose();
        }
        drawn.clear();
    }
}
