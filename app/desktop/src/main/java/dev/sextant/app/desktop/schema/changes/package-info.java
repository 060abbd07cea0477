/** The Changes pane: how two schemas differ, and which operations that breaks. */
@NullMarked
package dev.sextant.app.desktop.schema.changes;

import org.jspecify.annotations.NullMarked;
