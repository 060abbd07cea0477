package dev.sextant.app.desktop.platform.editor;

/** Finds the coloured ranges of a text. It is called off the UI thread. */
@FunctionalInterface
public interface Highlighter {
    Highlights highlight(String text);
}
