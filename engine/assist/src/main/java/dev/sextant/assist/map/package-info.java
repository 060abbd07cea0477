/** Chooses the part of a schema that a map shows: some types, and the links between them. */
@NullMarked
package dev.sextant.assist.map;

import org.jspecify.annotations.NullMarked;
