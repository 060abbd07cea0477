/**
 * The status bar: the schema's state, what is under way, the count of problems and the caret. It holds no state of its
 * own.
 */
@NullMarked
package dev.sextant.app.desktop.statusbar;

import org.jspecify.annotations.NullMarked;
