package dev.sextant.app.desktop.platform.editor;

import dev.sextant.app.desktop.platform.commands.Command;
import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.commands.Commands;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.assist.text.Lines;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import org.jspecify.annotations.Nullable;

/** The commands that every editor has. They act on the one with the focus, or else on that of the operation. */
public final class CodeCommands {
    private final Parent root;
    private final Supplier<CodeEditor> operation;

    public CodeCommands(Parent root, Supplier<CodeEditor> operation) {
        this.root = root;
        this.operation = operation;
    }

    public void addTo(Commands commands) {
        commands.add(command(CommandId.FIND, editor -> editor.findBar().open(false)));
        commands.add(command(CommandId.REPLACE, editor -> editor.findBar().open(true)));
        commands.add(command(CommandId.FIND_NEXT, editor -> editor.findBar().next()));
        commands.add(command(CommandId.FIND_PREVIOUS, editor -> editor.findBar().previous()));

        commands.add(aid(CommandId.COMMENT, CodeEditor.Aid.COMMENT));
        commands.add(command(CommandId.INDENT, editor -> editor.editLines(Lines::indent)));
        commands.add(command(CommandId.OUTDENT, editor -> editor.editLines(Lines::outdent)));

        commands.add(command(CommandId.MOVE_LINES_UP, editor -> editor.shiftLines(LineEdits::moveUp)));
        commands.add(command(CommandId.MOVE_LINES_DOWN, editor -> editor.shiftLines(LineEdits::moveDown)));
        commands.add(command(CommandId.DUPLICATE_LINES_UP, editor -> duplicateLines(editor, false)));
        commands.add(command(CommandId.DUPLICATE_LINES_DOWN, editor -> duplicateLines(editor, true)));
        commands.add(command(CommandId.DELETE_LINES, CodeCommands::deleteLines));
        commands.add(
                command(CommandId.EXPAND_SELECTION, editor -> editor.expander().expand()));
        commands.add(
                command(CommandId.SHRINK_SELECTION, editor -> editor.expander().shrink()));
        commands.add(command(CommandId.NEXT_OCCURRENCE, CodeCommands::nextOccurrence));
        commands.add(aid(CommandId.COMPLETE, CodeEditor.Aid.COMPLETE));
        commands.add(aid(CommandId.QUICK_FIX, CodeEditor.Aid.QUICK_FIX));
        commands.add(command(CommandId.DESCRIBE, editor -> editor.hover().showAtCaret()));
        commands.add(command(CommandId.NEXT_PROBLEM, CodeCommands::nextProblem));
        commands.add(
                command(CommandId.MATCHING_BRACKET, editor -> editor.structure().jump()));

        commands.add(command(CommandId.FOLD, editor -> editor.structure().foldAtCaret()));
        commands.add(command(CommandId.UNFOLD, editor -> editor.structure().unfoldAtCaret()));
        commands.add(command(CommandId.FOLD_ALL, editor -> editor.structure().foldAll()));
        commands.add(command(CommandId.UNFOLD_ALL, editor -> editor.structure().unfold(0, Integer.MAX_VALUE)));
    }

    private Command aid(CommandId id, CodeEditor.Aid aid) {
        return command(id, editor -> editor.perform(aid));
    }

    private Command command(CommandId id, Consumer<CodeEditor> action) {
        return Command.of(id, () -> {
            Optional<CodeEditor> focused = editorAround(root.getScene().getFocusOwner());
            CodeEditor editor = focused.orElseGet(operation);
            if (focused.isEmpty()) {
                editor.focus();
            }
            action.accept(editor);
        });
    }

    static Optional<CodeEditor> editorAround(@Nullable Node node) {
        return Stream.iterate(node, Objects::nonNull, Node::getParent)
                .filter(CodeEditor.class::isInstance)
                .map(CodeEditor.class::cast)
                .findFirst();
    }

    private static void duplicateLines(CodeEditor editor, boolean down) {
        editor.shiftLines((text, selection) -> Optional.of(LineEdits.duplicate(text, selection, down)));
    }

    private static void deleteLines(CodeEditor editor) {
        editor.buffer().apply(LineEdits.delete(editor.buffer().text(), editor.selection()));
    }

    private static void nextOccurrence(CodeEditor editor) {
        editor.focus();
        editor.carets().addNext();
    }

    private static void nextProblem(CodeEditor editor) {
        TextBuffer buffer = editor.buffer();
        buffer.marks().get().stream()
                .min(Comparator.<ProblemMarker, Boolean>comparing(mark -> mark.start() <= buffer.caret())
                        .thenComparingInt(ProblemMarker::start))
                .ifPresentOrElse(
                        mark -> {
                            buffer.reveal(mark.start(), mark.start());
                            editor.hover().showAtCaret();
                        },
                        () -> editor.hover().say(Messages.text("problems.none")));
    }
}
