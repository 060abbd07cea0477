/** Runs operations against a schema's resolvers, as section 6 of the specification describes. {@code Engine} is the way in. */
@NullMarked
package dev.sextant.core.execution;

import org.jspecify.annotations.NullMarked;
