/** What all rules stand on: one pass over a document fills an index, and each rule is a loop over a part of it. Not part of the public API. */
@NullMarked
package dev.sextant.core.validation.internal;

import org.jspecify.annotations.NullMarked;
