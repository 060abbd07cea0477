/**
 * Gets a schema from wherever it is: a file, a folder, or a server that is asked by introspection. What a file holds is decided by its content, never by its name.
 */
@NullMarked
package dev.sextant.client.schema;

import org.jspecify.annotations.NullMarked;
