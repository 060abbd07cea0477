/** Values under typed keys. Nodes, schema elements and requests carry their users' data this way. */
@NullMarked
package dev.sextant.core.metadata;

import org.jspecify.annotations.NullMarked;
