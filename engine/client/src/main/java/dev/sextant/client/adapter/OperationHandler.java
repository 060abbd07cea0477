package dev.sextant.client.adapter;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Runs an operation in a way of your own, for {@link Adapters#of}.
 *
 * @param <R> a response as plain maps and lists, or for a subscription a stream of them
 */
@FunctionalInterface
public interface OperationHandler<R> {
    /**
     * Runs the operation on a thread of its own, and may block. Cancelling the operation interrupts that thread.
     *
     * @param query the text of a document with one operation
     * @param variables its variables, as plain maps and lists
     * @throws Exception to fail the operation; it becomes the cause of a {@code ClientException}, unless it is one
     */
    R handle(String query, Map<String, @Nullable Object> variables) throws Exception;
}
