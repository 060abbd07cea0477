/** Walks and transforms syntax trees. Nothing here recurses, so the depth of a tree is no limit. */
@NullMarked
package dev.sextant.core.traversal;

import org.jspecify.annotations.NullMarked;
