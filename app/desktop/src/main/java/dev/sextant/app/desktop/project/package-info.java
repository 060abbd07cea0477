/** Working with the workspace: opening, files, history, import and search. */
@NullMarked
package dev.sextant.app.desktop.project;

import org.jspecify.annotations.NullMarked;
