/**
 * A read-only view of JSON of any size. The bytes stay as they arrived, with an index of where each pretty-printed
 * line starts, and only the lines in view are decoded and drawn.
 */
@NullMarked
package dev.sextant.app.desktop.results.json;

import org.jspecify.annotations.NullMarked;
