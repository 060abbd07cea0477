/**
 * What a name in a document stands for, where that is defined, and where else it is used. Hover, go to definition,
 * find usages and rename all start from a symbol.
 */
@NullMarked
package dev.sextant.assist.navigation;

import org.jspecify.annotations.NullMarked;
