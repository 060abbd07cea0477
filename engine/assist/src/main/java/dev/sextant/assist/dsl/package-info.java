/**
 * Writes an operation as the Java that builds it with {@link dev.sextant.core.document.Documents}. The text is for
 * people to paste into their programs.
 */
@NullMarked
package dev.sextant.assist.dsl;

import org.jspecify.annotations.NullMarked;
