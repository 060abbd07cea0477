/**
 * Tells what each token of an operation is, so that an editor can colour it. It uses the parser's own lexer, and no
 * tree.
 */
@NullMarked
package dev.sextant.assist.highlight;

import org.jspecify.annotations.NullMarked;
