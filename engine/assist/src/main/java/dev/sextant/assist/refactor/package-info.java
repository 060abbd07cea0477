/**
 * Renames, and the form of any change to a document and its variables. The other refactorings are reached through
 * {@code Fixes}.
 */
@NullMarked
package dev.sextant.assist.refactor;

import org.jspecify.annotations.NullMarked;
