/**
 * What the window and the commands have in common: what to open, the API behind it, and operation files. Nothing here knows JavaFX or a terminal.
 */
@NullMarked
package dev.sextant.app.workspace;

import org.jspecify.annotations.NullMarked;
