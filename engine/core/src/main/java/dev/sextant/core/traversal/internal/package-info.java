/** The walk over selections that validation and execution share. Not part of the public API. */
@NullMarked
package dev.sextant.core.traversal.internal;

import org.jspecify.annotations.NullMarked;
