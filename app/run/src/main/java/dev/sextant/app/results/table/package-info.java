/**
 * A result as rows and columns, for the Table pane and for CSV and JSON Lines. Rows are walked, never held, so that there
 * may be more of them than fit in memory.
 */
@NullMarked
package dev.sextant.app.results.table;

import org.jspecify.annotations.NullMarked;
