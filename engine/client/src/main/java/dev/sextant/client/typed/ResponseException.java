package dev.sextant.client.typed;

import java.util.stream.Collectors;

/** The server has answered with errors. */
public final class ResponseException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Reply<?> reply;

    ResponseException(Reply<?> reply) {
        super(
                reply.errors().isEmpty()
                        ? "The reply has no data."
                        : reply.errors().stream()
                                .map(error ->
                                        error.message() + (error.path().isEmpty() ? "" : " At " + error.path() + "."))
                                .collect(Collectors.joining("\n")));
        this.reply = reply;
    }

    /** The reply, with its errors and whatever data it has. */
    public Reply<?> reply() {
        return reply;
    }
}
