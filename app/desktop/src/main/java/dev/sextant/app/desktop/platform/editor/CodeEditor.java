package dev.sextant.app.desktop.platform.editor;

import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.commands.Commands;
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
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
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
    private @Nullable MultipleCarets carets;
    private @Nullable SelectionExpander expander;
    private boolean graphQl;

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
        Views.name(area, id, Messages.text(id + ".name"));
        area.replaceText(buffer.text());
        area.moveTo(buffer.caret());
        area.requestFollowCaret();
        UndoSteps.install(area, () -> carets != null && carets.continuesTyping());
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
        WordWrap.follow(area);
        installKeys();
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
        Views.bringIntoWindow(this);
        area.requestFocus();
    }

    /** Lets Expand Selection go by the syntax tree of GraphQL, and not by brackets alone. */
    public void useGraphQlSyntax() {
        graphQl = true;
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
        if (carets != null) {
            carets.end();
        }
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

    /** Edits the selected lines, and takes the selection along with them. */
    void shiftLines(BiFunction<String, Span, Optional<LineEdits.Shifted>> change) {
        int anchor = area.getAnchor();
        int caret = area.getCaretPosition();
        change.apply(buffer.text(), selection()).ifPresent(shifted -> {
            // A selection that ends with a line break may become the last line, which has none.
            int length = shifted.edit().shift(area.getLength() + 1) - 1;
            int newCaret = Math.min(caret + shifted.distance(), length);
            buffer.apply(new CaretEdit(shifted.edit(), newCaret));
            area.selectRange(Math.min(anchor + shifted.distance(), length), newCaret);
        });
    }

    boolean isGraphQl() {
        return graphQl;
    }

    boolean hasSeveralCarets() {
        return carets != null && carets.isActive();
    }

    MultipleCarets carets() {
        if (carets == null) {
            carets = new MultipleCarets(this);
        }
        return carets;
    }

    SelectionExpander expander() {
        if (expander == null) {
            expander = new SelectionExpander(this);
        }
        return expander;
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

    /** Several carets see the keys before completion does, which could serve only one of them. */
    private void installKeys() {
        Commands.useEditorKeys(area);
        Commands.claim(area, CommandId.CUT, () -> new EditorClipboard(this).cut());
        Commands.claim(area, CommandId.COPY, () -> new EditorClipboard(this).copy());
        Commands.claim(area, CommandId.PASTE, () -> new EditorClipboard(this).paste());
        intercept(KeyEvent.KEY_PRESSED, event -> {
            if (carets != null) {
                carets.press(event);
            }
        });
        intercept(KeyEvent.KEY_TYPED, event -> {
            if (carets != null) {
                carets.type(event);
            }
        });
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
            if (area.getScene() != null && area.equals(area.getScene().getFocusOwner())) {
                select(new Span(change.caret(), change.caret()));
            } else {
                // Whoever edits from elsewhere, as in the builder, wants to see the lines from their starts.
                unfold(change.caret(), change.caret());
                area.moveTo(change.caret());
                area.showParagraphInViewport(lineOf(change.caret()));
                area.scrollXToPixel(0);
            }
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
            focus();
        }
    }
}
