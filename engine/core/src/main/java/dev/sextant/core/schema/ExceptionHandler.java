package dev.sextant.core.schema;

import dev.sextant.core.error.GraphQLError;
import dev.sextant.core.error.GraphQLException;

/** Turns an exception other than a {@link GraphQLException} into an error for the client. The place to log it, too. */
@FunctionalInterface
public interface ExceptionHandler {
    /** The default, which tells the client nothing about the exception. */
    ExceptionHandler CONCEALING = (exception, site) ->
            GraphQLError.of(site == Site.INPUT_HOOK ? "The scalar does not accept it." : "Internal error.");

    /** The error's message and extensions. The engine adds its locations and path. */
    GraphQLError handle(Throwable exception, Site site);

    /** Where an exception came from. */
    enum Site {
        /** A resolver, middleware, an event source or its stream, or a type resolver. */
        RESOLVER,
        /** The root resolver. */
        ROOT_RESOLVER,
        /** A scalar's hook for literals or for variables. */
        INPUT_HOOK,
        /** A scalar's hook for results. */
        OUTPUT_HOOK
    }
}
