/**
 * The frame of the window: its regions, its menu bar and its theme. Features put their panes and commands into the
 * {@link dev.sextant.app.desktop.platform.shell.Shell}, which knows none of them.
 */
@NullMarked
package dev.sextant.app.desktop.platform.shell;

import org.jspecify.annotations.NullMarked;
