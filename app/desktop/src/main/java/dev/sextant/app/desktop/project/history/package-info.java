/** The History pane: the runs of the open workspace, to search, restore, pin and delete. */
@NullMarked
package dev.sextant.app.desktop.project.history;

import org.jspecify.annotations.NullMarked;
