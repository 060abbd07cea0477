package dev.sextant.core.schema;

import java.util.concurrent.Flow;

/** Starts the stream behind a subscription's root field. */
@FunctionalInterface
public interface EventSource {
    /**
     * The events. Each is the field's value, unless the field also has a resolver, which then gets the event as its parent.
     *
     * @throws Exception as a {@link Resolver} does
     */
    Flow.Publisher<?> subscribe(Object root, FieldContext context) throws Exception;
}
