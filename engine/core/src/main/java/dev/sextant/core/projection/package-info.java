/** Builds operations that the compiler checks, from one small hand-written class for each type. It stands on the untyped builders of {@code document}. */
@NullMarked
package dev.sextant.core.projection;

import org.jspecify.annotations.NullMarked;
