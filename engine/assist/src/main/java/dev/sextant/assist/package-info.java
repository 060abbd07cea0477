/**
 * What an editor needs to know about a text, as pure functions of schema, text and position. An {@link
 * dev.sextant.assist.Analysis} is where each of them starts.
 */
@NullMarked
package dev.sextant.assist;

import org.jspecify.annotations.NullMarked;
