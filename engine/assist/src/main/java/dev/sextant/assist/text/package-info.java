/**
 * Edits to a text, and the editing aids that need no schema: indentation, brackets, comments, search and
 * formatting. Offsets count UTF-16 units.
 */
@NullMarked
package dev.sextant.assist.text;

import org.jspecify.annotations.NullMarked;
