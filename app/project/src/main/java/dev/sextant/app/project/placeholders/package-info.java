/** Placeholders such as {@code {{name}}}: where they stand in a text, and how they are filled. Where the values come from is for an environment to say. */
@NullMarked
package dev.sextant.app.project.placeholders;

import org.jspecify.annotations.NullMarked;
