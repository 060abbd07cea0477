/** Makes schemas from SDL, from introspection results and from code, and prints them. Each source is first turned into SDL nodes, so all three give the same kind of schema and get the same checks. */
@NullMarked
package dev.sextant.core.definition;

import org.jspecify.annotations.NullMarked;
