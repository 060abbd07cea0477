/** Builds operations in code, with any string as a field. Names are checked and values become nodes, so no input can change the structure; {@code print.Printer} gives the text. */
@NullMarked
package dev.sextant.core.document;

import org.jspecify.annotations.NullMarked;
