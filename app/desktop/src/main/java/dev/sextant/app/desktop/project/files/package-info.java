/** The Files pane: the workspace's operations and folders, with their problems, and what can be done to them. */
@NullMarked
package dev.sextant.app.desktop.project.files;

import org.jspecify.annotations.NullMarked;
