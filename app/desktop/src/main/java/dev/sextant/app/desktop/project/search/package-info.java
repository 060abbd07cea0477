/**
 * Search Everything: one box in the toolbar for commands, the schema's elements, tabs and the files of the opened
 * folder. It only finds; each result is handed to the feature that owns it.
 */
@NullMarked
package dev.sextant.app.desktop.project.search;

import org.jspecify.annotations.NullMarked;
