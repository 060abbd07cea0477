/**
 * Orders names by how well they fit what a user typed. Completion and every search share it, so that they feel alike.
 */
@NullMarked
package dev.sextant.assist.rank;

import org.jspecify.annotations.NullMarked;
