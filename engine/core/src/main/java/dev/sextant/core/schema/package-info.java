/** A schema's types, and the hooks that give them behaviour. All of it is immutable; {@code definition.Schemas} makes schemas from text, from introspection results and from code. */
@NullMarked
package dev.sextant.core.schema;

import org.jspecify.annotations.NullMarked;
