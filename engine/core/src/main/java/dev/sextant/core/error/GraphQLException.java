package dev.sextant.core.error;

import java.util.List;
import java.util.stream.Collectors;

/**
 * Carries one or more errors. The engine throws it for bad GraphQL, and a resolver throws it to tell the client
 * something: unlike that of any other exception, its text goes into the response.
 */
public final class GraphQLException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    @SuppressWarnings("serial") // Errors point into their sources; they are not meant to leave the process this way.
    private final List<GraphQLError> errors;

    /** An exception with one error that has only a message. */
    public GraphQLException(String message) {
        this(GraphQLError.of(message));
    }

    /** An exception with one error. */
    public GraphQLException(GraphQLError error) {
        this(List.of(error));
    }

    /** An exception with at least one error. */
    public GraphQLException(List<GraphQLError> errors) {
        if (errors.isEmpty()) {
            throw new IllegalArgumentException("A GraphQLException needs at least one error.");
        }
        this.errors = List.copyOf(errors);
    }

    /** The errors; never empty. */
    public List<GraphQLError> errors() {
        return errors;
    }

    /** Each error as {@link GraphQLError#describe()} gives it. */
    @Override
    public String getMessage() {
        return errors.stream().map(GraphQLError::describe).collect(Collectors.joining("\n\n"));
    }
}
