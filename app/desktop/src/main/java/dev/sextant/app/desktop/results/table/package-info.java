/** The Table view of a result or of a subscription's events. It makes nodes for the cells in view only. */
@NullMarked
package dev.sextant.app.desktop.results.table;

import org.jspecify.annotations.NullMarked;
