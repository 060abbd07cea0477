/**
 * Finds the elements of a schema by name, tolerating typos. It keeps no index, since one pass over even a large schema
 * is quick.
 */
@NullMarked
package dev.sextant.assist.search;

import org.jspecify.annotations.NullMarked;
