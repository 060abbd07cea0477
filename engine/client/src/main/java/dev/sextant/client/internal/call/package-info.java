/**
 * What every transport needs while an operation is under way: its stream of events, its trace, a place for its bytes,
 * and its error messages. Nothing here knows a wire format.
 */
@NullMarked
package dev.sextant.client.internal.call;

import org.jspecify.annotations.NullMarked;
