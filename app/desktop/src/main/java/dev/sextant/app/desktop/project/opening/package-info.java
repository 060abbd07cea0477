/**
 * Opens schemas, operations and workspaces: from the command line, the Open commands, or a drop on the window. It also
 * switches and saves workspaces, stores the window's state, and watches the disk.
 */
@NullMarked
package dev.sextant.app.desktop.project.opening;

import org.jspecify.annotations.NullMarked;
