/**
 * Running the operation at the caret, and stopping it. Each tab has a {@link dev.sextant.app.desktop.run.RunModel}
 * that holds what came back, which the result panes show.
 */
@NullMarked
package dev.sextant.app.desktop.run;

import org.jspecify.annotations.NullMarked;
