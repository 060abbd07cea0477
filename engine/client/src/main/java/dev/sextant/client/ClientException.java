package dev.sextant.client;

import org.jspecify.annotations.Nullable;

/** Why an operation could not be run or a schema not be loaded, in words for the user, with what to try. */
public final class ClientException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The sort of failure, for code that reacts to it. More kinds may be added. */
    public enum Kind {
        /** The host name does not resolve. */
        UNKNOWN_HOST,
        /** No connection could be made. */
        UNREACHABLE,
        /** No secure connection could be agreed. */
        TLS,
        /** The deadline passed. */
        TIMED_OUT,
        /** The server turned the request down without a GraphQL response. */
        REJECTED,
        /** The server, or a gateway before it, cannot serve just now. */
        UNAVAILABLE,
        /** The response is something other than GraphQL. */
        NOT_GRAPHQL,
        /** The connection ended before the response did. */
        CUT_SHORT,
        /** A limit on size or depth was passed. */
        TOO_LARGE,
        /** The server runs operations but does not allow introspection. */
        NO_INTROSPECTION,
        /** A file could not be read or written. */
        FILE,
        /** What was given is not usable as a schema, as variables or as a setting. */
        INVALID_INPUT,
        /** The waiting thread was interrupted. */
        INTERRUPTED,
        /** A bug in Sextant, or in a resolver of the embedded engine. */
        INTERNAL
    }

    private final Kind kind;
    private final String advice;

    /** A failure that no other exception caused. */
    public ClientException(Kind kind, String message, String advice) {
        this(kind, message, advice, null);
    }

    /** A failure with the exception behind it. */
    public ClientException(Kind kind, String message, String advice, @Nullable Throwable cause) {
        super(message, cause);
        this.kind = kind;
        this.advice = advice;
    }

    /** Refuses what was given, as {@link Kind#INVALID_INPUT}. */
    public static ClientException invalidInput(String message, String advice) {
        return new ClientException(Kind.INVALID_INPUT, message, advice);
    }

    /** The sort of failure. */
    public Kind kind() {
        return kind;
    }

    /** What happened and where. */
    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }

    /** What to try; empty if there is nothing to suggest. */
    public String advice() {
        return advice;
    }

    /** The message and, on a line of its own, the advice. */
    public String describe() {
        return advice.isEmpty() ? getMessage() : getMessage() + "\n" + advice;
    }
}
