/** Sends a query again and again, and tells which results are new. */
@NullMarked
package dev.sextant.app.run.polling;

import org.jspecify.annotations.NullMarked;
