package dev.sextant.app.desktop.code;

import dev.sextant.app.desktop.command.Command;
import dev.sextant.app.desktop.command.Commands;
import dev.sextant.app.desktop.command.MenuGroup;
import dev.sextant.app.desktop.toolkit.Messages;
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
        commands.add(
                command("find", MenuGroup.EDIT_FIND, editor -> editor.findBar().open(false))
                        .withKeys("Shortcut+F"));
        commands.add(command(
                        "replace",
                        MenuGroup.EDIT_FIND,
                        editor -> editor.findBar().open(true))
                .withKeys("Ctrl+H"));
        commands.add(command(
                        "findNext",
                        MenuGroup.EDIT_FIND,
                        editor -> editor.findBar().next())
                .withKeys("F3", "Shortcut+G"));
        commands.add(command(
                        "findPrevious",
                        MenuGroup.EDIT_FIND,
                        editor -> editor.findBar().previous())
                .withKeys("Shift+F3", "Shortcut+Shift+G"));

        commands.add(aid("comment", MenuGroup.EDIT_LINES, CodeEditor.Aid.COMMENT)
                .withKeys("Shortcut+Slash", "Shortcut+Divide"));
        commands.add(command("indent", MenuGroup.EDIT_LINES, editor -> editor.editLines(Lines::indent)));
        commands.add(command("outdent", MenuGroup.EDIT_LINES, editor -> editor.editLines(Lines::outdent)));

        commands.add(
                aid("complete", MenuGroup.CODE_WRITE, CodeEditor.Aid.COMPLETE).withKeys("Ctrl+Space"));
        commands.add(
                aid("quickFix", MenuGroup.CODE_WRITE, CodeEditor.Aid.QUICK_FIX).withKeys("Alt+Enter"));
        commands.add(command(
                        "describe",
                        MenuGroup.CODE_NAVIGATE,
                        editor -> editor.hover().showAtCaret())
                .withKeys("Shortcut+Shift+I"));
        commands.add(command("nextProblem", MenuGroup.CODE_NAVIGATE, CodeCommands::nextProblem)
                .withKeys("F8"));
        commands.add(command(
                        "matchingBracket",
                        MenuGroup.CODE_NAVIGATE,
                        editor -> editor.structure().jump())
                .withKeys("Ctrl+M"));

        commands.add(command(
                        "fold",
                        MenuGroup.CODE_FOLD,
                        editor -> editor.structure().foldAtCaret())
                .withKeys("Shortcut+Shift+Open Bracket"));
        commands.add(command(
                        "unfold",
                        MenuGroup.CODE_FOLD,
                        editor -> editor.structure().unfoldAtCaret())
                .withKeys("Shortcut+Shift+Close Bracket"));
        commands.add(command(
                "foldAll", MenuGroup.CODE_FOLD, editor -> editor.structure().foldAll()));
        commands.add(command(
                "unfoldAll", MenuGroup.CODE_FOLD, editor -> editor.structure().unfold(0, Integer.MAX_VALUE)));
    }

    private Command aid(String id, MenuGroup group, CodeEditor.Aid aid) {
        return command(id, group, editor -> editor.perform(aid));
    }

    private Command command(String id, MenuGroup group, Consumer<CodeEditor> action) {
        return Command.of(id, group, () -> {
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

    private static void nextProblem(CodeEditor editor) {
        TextBuffer buffer = editor.buffer();
        buffer.marks().get().stream()
                .min(Comparator.<Mark, Boolean>comparing(mark -> mark.start() <= buffer.caret())
                        .thenComparingInt(Mark::start))
                .ifPresentOrElse(
                        mark -> {
                            buffer.reveal(mark.start(), mark.start());
                            editor.hover().showAtCaret();
                        },
                        () -> editor.hover().say(Messages.text("problems.none")));
    }
}
