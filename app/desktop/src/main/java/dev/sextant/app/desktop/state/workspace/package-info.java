/** The folder that the window works in: what is on its disk, whether it is trusted, and the unsaved edits of its environments. */
@NullMarked
package dev.sextant.app.desktop.state.workspace;

import org.jspecify.annotations.NullMarked;
