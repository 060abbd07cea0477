package dev.sextant.app.desktop.platform.editor;

import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.assist.text.CaretEdit;
import dev.sextant.assist.text.Lines;
import dev.sextant.assist.text.Span;
import dev.sextant.assist.text.TextEdit;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.model.PlainTextChange;
import org.fxmisc.richtext.model.TwoDimensional.Bias;
import org.jspecify.annotations.Nullable;

/** An editor for one buffer, with the features that need no schema. Other packages add those that do. */
public final class CodeEditor extends BorderPane {
    private final CodeArea area = new InputMethodArea(() -> hover().say(Messages.text("paste.tooLarge")));
    private final StackPane page = new StackPane();
    private final TextBuffer buffer;
    private final Threads threads;
    private final SyntaxPainter painter;
    private final BracketFolding structure;
    private final HoverCard hover;
    private final TabStops stops = new TabStops(area);
    private final Map<Aid, Runnable> aids = new EnumMap<>(Aid.class);
    private @Nullable FindBar findBar;

    /** What a command asks of whichever editor has the focus, and each language does in its own way. */
    public enum Aid {
        COMPLETE,
        QUICK_FIX,
        COMMENT
    }

    /**
     * Creates an editor.
     *
     * @param id the id of the text area; the messages {@code <id>.name} and {@code <id>.empty} name it for screen
     *     readers and say what to do while it is empty
     */
    public CodeEditor(String id, TextBuffer buffer, Highlighter highlighter, Threads threads) {
        this.buffer = buffer;
        this.threads = threads;
        area.setId(id);
        area.setAccessibleText(Messages.text(id + ".name"));
        area.replaceText(buffer.text());
        area.moveTo(buffer.caret());
        area.requestFollowCaret();
        UndoSteps.install(area);
        area.multiPlainChanges().subscribe(changes -> {
            List<TextEdit> edits = changes.stream().map(CodeEditor::edit).toList();
            edits.forEach(stops::follow);
            // The area would put its text together line by line.
            buffer.changed(edits, edits.size() == 1 ? edits.get(0).applyTo(buffer.text()) : area.getText());
        });
        area.caretPositionProperty().addListener((property, old, offset) -> buffer.caretMoved(offset));
        buffer.showIn(new AreaView());

        painter = new SyntaxPainter(area, buffer, highlighter, threads);
        structure = new BracketFolding(area, buffer, painter, threads);
        hover = new HoverCard(area, buffer, threads);
        TypingAids.install(this);
        offer(Aid.COMMENT, () -> editLines(Lines::toggleComment));

        Label hint = Views.label(Messages.text(id + ".empty"), "code-hint");
        hint.setMouseTransparent(true);
        hint.visibleProperty().bind(buffer.textProperty().isEmpty());
        page.getStyleClass().add("code-editor");
        page.getChildren().addAll(new VirtualizedScrollPane<>(area), hint);
        page.setMinSize(0, 0);
        setCenter(page);
        setMinSize(0, 0);
    }

    /** The RichTextFX control. */
    public CodeArea area() {
        return area;
    }

    public TextBuffer buffer() {
        return buffer;
    }

    public HoverCard hover() {
        return hover;
    }

    public Span selection() {
        return new Span(area.getSelection().getStart(), area.getSelection().getEnd());
    }

    public void focus() {
        area.requestFocus();
    }

    public void offer(Aid aid, Runnable action) {
        aids.put(aid, action);
    }

    /** Gives ranges, which are in order, a style class until the text changes. */
    public void emphasise(String styleClass, List<Span> spans) {
        painter.emphasise(styleClass, spans);
    }

    /** Sees events before the text area does, unless an earlier interceptor has consumed them. */
    public <T extends Event> void intercept(EventType<T> type, Consumer<T> handler) {
        page.addEventFilter(type, event -> {
            if (!event.isConsumed()) {
                handler.accept(event);
            }
        });
    }

    public void dispose() {
        buffer.showIn(null);
        painter.dispose();
        structure.dispose();
        area.dispose();
    }

    void perform(Aid aid) {
        focus();
        aids.getOrDefault(aid, () -> hover.say(Messages.text("aid.none"))).run();
    }

    /** Selects a range and scrolls to it, without taking the focus. */
    void select(Span span) {
        unfold(span.start(), span.end());
        area.selectRange(span.start(), span.end());
        area.requestFollowCaret();
    }

    /** Edits the selected lines, which then stay selected. */
    void editLines(BiFunction<String, Span, TextEdit> change) {
        if (!area.isEditable()) {
            return;
        }
        Span selection = selection();
        Span lines = Lines.around(buffer.text(), selection);
        TextEdit edit = change.apply(buffer.text(), selection);
        int growth = edit.replacement().length() - (edit.end() - edit.start());
        int caret = selection.end() >= edit.end() ? selection.end() + growth : edit.shift(selection.end());
        buffer.apply(new CaretEdit(edit, caret));
        if (selection.start() < selection.end()) {
            area.selectRange(lines.start(), lines.end() + growth);
        }
    }

    TabStops stops() {
        return stops;
    }

    BracketFolding structure() {
        return structure;
    }

    FindBar findBar() {
        if (findBar == null) {
            findBar = new FindBar(this, threads);
            setTop(findBar.root());
        }
        return findBar;
    }

    private void unfold(int start, int end) {
        structure.unfold(lineOf(start), lineOf(end));
    }

    private int lineOf(int offset) {
        return area.offsetToPosition(offset, Bias.Forward).getMajor();
    }

    private static TextEdit edit(PlainTextChange change) {
        return new TextEdit(change.getPosition(), change.getRemovalEnd(), change.getInserted());
    }

    private final class AreaView implements TextBuffer.View {
        @Override
        public void apply(CaretEdit change) {
            TextEdit edit = change.edit();
            if (!edit.isEmpty()) {
                unfold(edit.start(), edit.end());
                area.getUndoManager().preventMerge();
                area.replaceText(edit.start(), edit.end(), edit.replacement());
                area.getUndoManager().preventMerge();
            }
            select(new Span(change.caret(), change.caret()));
        }

        @Override
        public void forgetUndo() {
            area.getUndoManager().forgetHistory();
        }

        @Override
        public void reveal(int start, int end) {
            unfold(start, end);
            area.selectRange(end, start);
            area.requestFollowCaret();
            area.requestFocus();
        }
    }
}
