package dev.sextant.app.desktop.code;

import org.fxmisc.richtext.CodeArea;

/** A code area that takes text from an input method, also on a platform that does not announce having one. */
final class ComposingArea extends CodeArea {
    ComposingArea() {
        setOnInputMethodTextChanged(this::handleInputMethodEvent);
    }
}
