/**
 * The request pipeline that all front ends share, from the text of an operation to its events. Start at {@link
 * dev.sextant.app.run.OperationRunner}.
 */
@NullMarked
package dev.sextant.app.run;

import org.jspecify.annotations.NullMarked;
