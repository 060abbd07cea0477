/**
 * Finds the ways from the roots of a schema to a field or a type. Writing one into an operation is the builder's job.
 */
@NullMarked
package dev.sextant.assist.ways;

import org.jspecify.annotations.NullMarked;
