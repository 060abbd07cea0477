/**
 * The one way to run an operation: an {@link dev.sextant.client.Adapter} takes a request and yields a stream of events. What goes in and comes out is defined here, whatever carries it.
 */
@NullMarked
package dev.sextant.client;

import org.jspecify.annotations.NullMarked;
