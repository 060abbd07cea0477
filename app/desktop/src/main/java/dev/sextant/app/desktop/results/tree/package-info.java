/** The Tree view of a result. Its items are made as they are opened, and long lists come in ranges. */
@NullMarked
package dev.sextant.app.desktop.results.tree;

import org.jspecify.annotations.NullMarked;
