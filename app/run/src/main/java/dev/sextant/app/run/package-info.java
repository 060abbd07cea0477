/** The one way of a request, from the text of an operation to its events. Start at {@link dev.sextant.app.run.OperationRunner}. */
@NullMarked
package dev.sextant.app.run;

import org.jspecify.annotations.NullMarked;
