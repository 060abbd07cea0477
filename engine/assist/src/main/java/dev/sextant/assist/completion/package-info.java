/**
 * What can be written at a caret, in an operation or in its variables. Each proposal comes ranked, and with the edit
 * that takes it.
 */
@NullMarked
package dev.sextant.assist.completion;

import org.jspecify.annotations.NullMarked;
