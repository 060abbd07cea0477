/** Running an operation and reading its result: JSON, tree, table, events, diff and details. */
@NullMarked
package dev.sextant.app.desktop.results;

import org.jspecify.annotations.NullMarked;
