package dev.sextant.app.desktop.platform.editor;

import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.assist.completion.Proposal;
import dev.sextant.assist.text.CaretEdit;
import dev.sextant.assist.text.TextEdit;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Completion in one editor: when the list opens, how a proposal looks, and how it is inserted. */
public final class Autocomplete implements CaretList.Entries<Proposal> {
    private final CodeEditor editor;
    private final Source source;
    private final String triggers;
    private final CaretList<Proposal> picker;

    /** Where proposals come from. */
    @FunctionalInterface
    public interface Source {
        /** Called on the UI thread; the work that it gives may run on any. */
        Supplier<List<Proposal>> at(String text, int caret);
    }

    private Autocomplete(CodeEditor editor, String triggers, Source source, Threads threads) {
        this.editor = editor;
        this.source = source;
        this.triggers = triggers;
        this.picker = new CaretList<>(editor, "completions", this, threads);
    }

    /** Makes an editor complete as names are typed, and after any of the trigger characters. */
    public static void install(CodeEditor editor, String triggers, Source source, Threads threads) {
        Autocomplete completer = new Autocomplete(editor, triggers, source, threads);
        editor.intercept(KeyEvent.KEY_TYPED, completer::typed);
        editor.intercept(KeyEvent.KEY_PRESSED, completer::pressed);
        editor.offer(CodeEditor.Aid.COMPLETE, () -> completer.open(true, Messages.text("complete.none")));
    }

    @Override
    public Function<Proposal, Node> newDrawing() {
        return new ProposalRow()::show;
    }

    @Override
    public CaretList.Explanation explain(Proposal proposal) {
        return new CaretList.Explanation(proposal.description(), Optional.ofNullable(proposal.deprecation()));
    }

    @Override
    public int anchor(Proposal first, int caret) {
        TextEdit edit = first.edit();
        return edit.replacement().startsWith(",") ? caret : edit.start();
    }

    @Override
    public boolean take(Proposal proposal) {
        TextEdit edit = proposal.edit();
        TextBuffer buffer = editor.buffer();
        if (buffer.caret() == edit.end()
                && buffer.text().substring(edit.start(), edit.end()).equals(edit.replacement())) {
            return false;
        }
        buffer.apply(new CaretEdit(edit, proposal.stops().get(0).start()));
        editor.stops().begin(proposal.stops());
        if (proposal.continues()) {
            open(false, "");
        }
        return true;
    }

    private void typed(KeyEvent event) {
        String typed = event.getCharacter();
        if (!TypingAids.isText(event)) {
            return;
        }
        boolean inName = isNamePart(typed.charAt(0));
        if (inName || triggers.contains(typed)) {
            open(inName, "");
        } else {
            picker.close();
        }
    }

    private void pressed(KeyEvent event) {
        int caret = editor.buffer().caret();
        if (event.getCode() == KeyCode.BACK_SPACE
                && picker.isOpen()
                && caret > 1
                && editor.buffer().text().substring(caret - 2, caret).chars().allMatch(Autocomplete::isNamePart)) {
            open(true, "");
        }
    }

    /** Until a letter is typed nothing is selected, so that Enter after a bracket or a quote still starts a line. */
    private void open(boolean selectsBest, String ifEmpty) {
        TextBuffer buffer = editor.buffer();
        picker.open(new CaretList.Request<>(() -> source.at(buffer.text(), buffer.caret()), selectsBest, ifEmpty));
    }

    private static boolean isNamePart(int character) {
        return character == '_' || Character.isLetterOrDigit(character);
    }
}
