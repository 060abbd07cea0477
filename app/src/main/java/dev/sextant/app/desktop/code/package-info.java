/**
 * The code editor that operations, variables and headers share. A {@link dev.sextant.app.desktop.code.TextBuffer} is
 * the text without a window, and a {@link dev.sextant.app.desktop.code.CodeEditor} shows one.
 */
@NullMarked
package dev.sextant.app.desktop.code;

import org.jspecify.annotations.NullMarked;
