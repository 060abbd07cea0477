package dev.sextant.app.desktop.shell;

import dev.sextant.app.desktop.command.Command;
import dev.sextant.app.desktop.command.Commands;
import dev.sextant.app.desktop.command.MenuGroup;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.TextInputControl;
import org.fxmisc.richtext.CodeArea;
import org.jspecify.annotations.Nullable;

/** The Edit menu. It acts on the focused text, and on the operation when the focus is on no text. */
public final class EditCommands {
    private final Supplier<@Nullable Node> focusOwner;
    private final Supplier<CodeArea> operation;

    public EditCommands(Supplier<@Nullable Node> focusOwner, Supplier<CodeArea> operation) {
        this.focusOwner = focusOwner;
        this.operation = operation;
    }

    public void addTo(Commands commands) {
        commands.add(Command.of(
                        "undo", MenuGroup.EDIT_UNDO, () -> history(TextInputControl::undo, following(CodeArea::undo)))
                .withKeys("Shortcut+Z"));
        commands.add(Command.of(
                        "redo", MenuGroup.EDIT_UNDO, () -> history(TextInputControl::redo, following(CodeArea::redo)))
                .withKeys("Shortcut+Shift+Z", "Shortcut+Y"));
        commands.add(Command.of(
                        "cut", MenuGroup.EDIT_CLIPBOARD, () -> onText(TextInputControl::cut, following(CodeArea::cut)))
                .withKeys("Shortcut+X"));
        commands.add(Command.of("copy", MenuGroup.EDIT_CLIPBOARD, this::copy).withKeys("Shortcut+C"));
        commands.add(Command.of(
                        "paste",
                        MenuGroup.EDIT_CLIPBOARD,
                        () -> onText(TextInputControl::paste, following(CodeArea::paste)))
                .withKeys("Shortcut+V"));
        commands.add(Command.of("selectAll", MenuGroup.EDIT_CLIPBOARD, this::selectAll)
                .withKeys("Shortcut+A"));
    }

    /** RichTextFX scrolls to the caret after its own keys, but not when it is called. */
    private static Consumer<CodeArea> following(Consumer<CodeArea> edit) {
        return edit.andThen(CodeArea::requestFollowCaret);
    }

    private void history(Consumer<TextInputControl> onField, Consumer<CodeArea> onCode) {
        if (!onText(onField, onCode)) {
            onCode.accept(operation.get());
        }
    }

    private void copy() {
        onText(TextInputControl::copy, CodeArea::copy);
    }

    private void selectAll() {
        onText(TextInputControl::selectAll, CodeArea::selectAll);
    }

    private boolean onText(Consumer<TextInputControl> onField, Consumer<CodeArea> onCode) {
        Node focused = focusOwner.get();
        if (focused instanceof TextInputControl field) {
            onField.accept(field);
        } else if (focused instanceof CodeArea area) {
            onCode.accept(area);
        } else {
            return false;
        }
        return true;
    }
}
