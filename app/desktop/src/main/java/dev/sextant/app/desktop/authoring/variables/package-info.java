/**
 * The Variables pane under the editor. It edits each tab's variables as JSON and marks what cannot be read.
 */
@NullMarked
package dev.sextant.app.desktop.authoring.variables;

import org.jspecify.annotations.NullMarked;
