package dev.sextant.app.desktop.platform.editor;

import dev.sextant.app.project.files.DocumentLimit;
import javafx.scene.input.Clipboard;
import org.fxmisc.richtext.CodeArea;

/**
 * A code area that takes text from an input method, also on a platform that does not announce having one, and from the
 * clipboard as long as the whole stays within the limit of a document.
 */
final class InputMethodArea extends CodeArea {
    private final Runnable pasteRefused;

    InputMethodArea(Runnable pasteRefused) {
        this.pasteRefused = pasteRefused;
        setOnInputMethodTextChanged(this::handleInputMethodEvent);
    }

    @Override
    public void paste() {
        String text = Clipboard.getSystemClipboard().getString();
        if (text != null
                && DocumentLimit.isPassedBy((long) getLength() - getSelection().getLength() + text.length())) {
            pasteRefused.run();
        } else {
            super.paste();
        }
    }
}
