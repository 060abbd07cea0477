/** Exploring the schema: docs, SDL, the map, changes, mock data and code generation. */
@NullMarked
package dev.sextant.app.desktop.schema;

import org.jspecify.annotations.NullMarked;
