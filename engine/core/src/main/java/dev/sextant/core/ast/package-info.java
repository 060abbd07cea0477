/** The syntax tree: an immutable record for each production of the grammar, with its children in source order. Two nodes are equal when they say the same, wherever they came from. */
@NullMarked
package dev.sextant.core.ast;

import org.jspecify.annotations.NullMarked;
