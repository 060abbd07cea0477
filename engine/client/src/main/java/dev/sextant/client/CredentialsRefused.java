package dev.sextant.client;

/** The cause of a {@link ClientException} for a WebSocket that the server closed as unauthorized or forbidden. */
public final class CredentialsRefused extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** It has no message and no stack trace. */
    public CredentialsRefused() {
        super(null, null, false, false);
    }
}
