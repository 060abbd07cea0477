/**
 * JSON as plain maps and lists, with every digit and the order of keys kept. This is the only package that knows the JSON library.
 */
@NullMarked
package dev.sextant.client.json;

import org.jspecify.annotations.NullMarked;
