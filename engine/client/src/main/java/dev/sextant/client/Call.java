package dev.sextant.client;

/** An operation under way. */
@FunctionalInterface
public interface Call {
    /**
     * Stops the operation and closes its connection, without blocking. The stream then ends with
     * {@link ResponseEvent.Cancelled}. Does nothing if the stream has ended already.
     */
    void cancel();
}
