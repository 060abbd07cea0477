package dev.sextant.app.desktop.code;

import dev.sextant.app.desktop.toolkit.Messages;
import dev.sextant.app.desktop.toolkit.Threads;
import dev.sextant.app.desktop.toolkit.Views;
import dev.sextant.assist.text.CaretEdit;
import dev.sextant.assist.text.TextEdit;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.LineNumberFactory;
import org.fxmisc.richtext.model.PlainTextChange;

/** An editor for one buffer, with line numbers, colours, squiggles and its own undo history. */
public final class CodeEditor extends StackPane {
    private final CodeArea area = new CodeArea();
    private final TextBuffer buffer;
    private final Painter painter;

    /**
     * Creates an editor.
     *
     * @param id the id of the text area; the messages {@code <id>.name} and {@code <id>.empty} name it for screen
     *     readers and say what to do while it is empty
     */
    public CodeEditor(String id, TextBuffer buffer, Highlighter highlighter, Threads threads) {
        this.buffer = buffer;
        area.setId(id);
        area.setAccessibleText(Messages.text(id + ".name"));
        area.replaceText(buffer.text());
        area.moveTo(buffer.caret());
        area.requestFollowCaret();
        area.getUndoManager().forgetHistory();
        area.setParagraphGraphicFactory(
                LineNumberFactory.get(area, digits -> "%" + Math.max(3, digits) + "s", null, null));
        area.multiPlainChanges()
                .subscribe(changes ->
                        buffer.changed(changes.stream().map(CodeEditor::edit).toList(), area.getText()));
        area.caretPositionProperty().addListener((property, old, offset) -> buffer.caretMoved(offset));
        buffer.showIn(new AreaView());
        painter = new Painter(area, buffer, highlighter, threads);
        MarkTooltip.install(area, buffer);
        TypingAids.install(area, buffer);

        Label hint = Views.label(Messages.text(id + ".empty"), "code-hint");
        hint.setMouseTransparent(true);
        hint.visibleProperty().bind(buffer.textProperty().isEmpty());
        getStyleClass().add("code-editor");
        getChildren().addAll(new VirtualizedScrollPane<>(area), hint);
        setMinSize(0, 0);
    }

    /** The RichTextFX control, for features that add keys or popups to it. */
    public CodeArea area() {
        return area;
    }

    public void focus() {
        area.requestFocus();
    }

    public void dispose() {
        buffer.showIn(null);
        painter.dispose();
        area.dispose();
    }

    private static TextEdit edit(PlainTextChange change) {
        return new TextEdit(change.getPosition(), change.getRemovalEnd(), change.getInserted());
    }

    private final class AreaView implements TextBuffer.View {
        @Override
        public void apply(CaretEdit change) {
            TextEdit edit = change.edit();
            if (!edit.isEmpty()) {
                area.getUndoManager().preventMerge();
                area.replaceText(edit.start(), edit.end(), edit.replacement());
                area.getUndoManager().preventMerge();
            }
            area.moveTo(change.caret());
            area.requestFollowCaret();
        }

        @Override
        public void reveal(int start, int end) {
            area.selectRange(end, start);
            area.requestFollowCaret();
            area.requestFocus();
        }
    }
}
