package dev.sextant.core.schema;

import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/** Runs around the resolver of every field, those of introspection apart. */
@FunctionalInterface
public interface Middleware {
    /**
     * The field's value: usually what {@code next.call()} returns, which may be a {@link CompletionStage}.
     *
     * @throws Exception as a {@link Resolver} does
     */
    @Nullable
    Object around(Object parent, FieldContext context, Next next) throws Exception;

    /** The rest of the chain. */
    @FunctionalInterface
    interface Next {
        /**
         * Runs the remaining middleware and the resolver.
         *
         * @throws Exception whatever they throw
         */
        @Nullable
        Object call() throws Exception;
    }
}
