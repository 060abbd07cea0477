package dev.sextant.app.desktop.platform.shell;

import dev.sextant.app.desktop.platform.commands.Command;
import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.commands.Commands;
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
        commands.add(Command.of(CommandId.UNDO, () -> history(TextInputControl::undo, following(CodeArea::undo))));
        commands.add(Command.of(CommandId.REDO, () -> history(TextInputControl::redo, following(CodeArea::redo))));
        commands.add(Command.of(CommandId.CUT, () -> onText(TextInputControl::cut, following(CodeArea::cut))));
        commands.add(Command.of(CommandId.COPY, this::copy));
        commands.add(Command.of(CommandId.PASTE, () -> onText(TextInputControl::paste, following(CodeArea::paste))));
        commands.add(Command.of(CommandId.SELECT_ALL, this::selectAll));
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
