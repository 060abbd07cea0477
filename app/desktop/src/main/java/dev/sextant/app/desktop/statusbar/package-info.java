/**
 * The status bar: the schema's state, background tasks, the count of problems and the caret. It holds no state of its
 * own.
 */
@NullMarked
package dev.sextant.app.desktop.statusbar;

import org.jspecify.annotations.NullMarked;
