/** From tree to text. The printer and the formatter share one layout, the one that Prettier users know; the formatter adds the source's comments and blank lines to it. */
@NullMarked
package dev.sextant.core.print;

import org.jspecify.annotations.NullMarked;
