/** Named texts and places in them. Everything that points at GraphQL text, from a node to an error, does so with these. */
@NullMarked
package dev.sextant.core.source;

import org.jspecify.annotations.NullMarked;
