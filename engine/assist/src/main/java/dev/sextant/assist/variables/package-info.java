/**
 * The JSON that gives an operation's variables their values: edits of single keys, checks against the operation, and a
 * skeleton. All of it works on half-typed JSON and keeps its layout.
 */
@NullMarked
package dev.sextant.assist.variables;

import org.jspecify.annotations.NullMarked;
