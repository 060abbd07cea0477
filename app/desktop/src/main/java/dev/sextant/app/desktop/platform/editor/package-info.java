/**
 * The code editor that operations, variables and headers share. A {@link dev.sextant.app.desktop.platform.editor.TextBuffer} is
 * the text without a window, and a {@link dev.sextant.app.desktop.platform.editor.CodeEditor} shows one.
 */
@NullMarked
package dev.sextant.app.desktop.platform.editor;

import org.jspecify.annotations.NullMarked;
