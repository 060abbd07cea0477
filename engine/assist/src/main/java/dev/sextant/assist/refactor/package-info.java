/**
 * Changes of a document's shape that keep its meaning: literals to variables and back, fragments extracted and
 * inlined, and renames. Each keeps the variables' JSON in step.
 */
@NullMarked
package dev.sextant.assist.refactor;

import org.jspecify.annotations.NullMarked;
