package dev.sextant.core.error;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A value, perhaps with errors that did not prevent it, or the errors that did.
 *
 * @param <T> the type of the value
 */
public sealed interface Result<T> {
    /** A success with no errors. */
    static <T> Result<T> success(T value) {
        return new Success<>(value, List.of());
    }

    /** A failure with one error. */
    static <T> Result<T> failure(GraphQLError error) {
        return new Failure<>(List.of(error));
    }

    /** For a failure, its causes; for a success, its warnings. */
    List<GraphQLError> errors();

    /** Whether there is a value. */
    default boolean isSuccess() {
        return this instanceof Success;
    }

    /** Whether there are errors: always for a failure, and for a success if it has warnings. */
    default boolean hasErrors() {
        return !errors().isEmpty();
    }

    /** This result if it has no errors, and otherwise a failure with them: {@code result.strict().orThrow()}. */
    default Result<T> strict() {
        return hasErrors() ? asFailure() : this;
    }

    /**
     * The errors as a failure of any type, for an early return: {@code if (result.hasErrors()) return result.asFailure();}
     *
     * @throws IllegalStateException if there are no errors
     */
    default <R> Result<R> asFailure() {
        if (!hasErrors()) {
            throw new IllegalStateException("This result has no errors to make a failure of. Check hasErrors() first.");
        }
        return new Failure<>(errors());
    }

    /** Changes the value, if there is one, and keeps the errors. */
    default <R> Result<R> map(Function<? super T, ? extends R> change) {
        return flatMap(value -> success(change.apply(value)));
    }

    /** Goes on to a step that can fail itself, if there is a value. The errors of both steps are kept, in order. */
    default <R> Result<R> flatMap(Function<? super T, Result<R>> step) {
        if (!(this instanceof Success<T> success)) {
            return new Failure<>(errors());
        }
        Result<R> next = step.apply(success.value());
        List<GraphQLError> both =
                Stream.concat(errors().stream(), next.errors().stream()).toList();
        return next instanceof Success<R> last ? new Success<>(last.value(), both) : new Failure<>(both);
    }

    /** The value, or the given one for a failure. */
    default T orElse(T other) {
        return this instanceof Success<T> success ? success.value() : other;
    }

    /**
     * The value.
     *
     * @throws GraphQLException with the errors of a failure
     */
    default T orThrow() {
        if (this instanceof Success<T> success) {
            return success.value();
        }
        throw new GraphQLException(errors());
    }

    /**
     * A value.
     *
     * @param <T> the type of the value
     * @param value the value
     * @param errors what was wrong without preventing it
     */
    record Success<T>(T value, List<GraphQLError> errors) implements Result<T> {
        /** Copies the list. */
        public Success {
            errors = List.copyOf(errors);
        }
    }

    /**
     * No value.
     *
     * @param <T> the type that the value would have had
     * @param errors the causes; at least one
     */
    record Failure<T>(List<GraphQLError> errors) implements Result<T> {
        /** Copies the list, and checks that it is not empty. */
        public Failure {
            if (errors.isEmpty()) {
                throw new IllegalArgumentException("A failure needs at least one error.");
            }
            errors = List.copyOf(errors);
        }
    }
}
