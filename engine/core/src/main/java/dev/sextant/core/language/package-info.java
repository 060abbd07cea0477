/** From text to tree: the lexer, and the one parser, which records syntax errors and goes on. Printing is in {@code print}, and walking in {@code traversal}. */
@NullMarked
package dev.sextant.core.language;

import org.jspecify.annotations.NullMarked;
