/**
 * The schema as text: a read-only view of its SDL, and export to a file. The text is printed and coloured off the UI
 * thread.
 */
@NullMarked
package dev.sextant.app.desktop.schema.sdl;

import org.jspecify.annotations.NullMarked;
