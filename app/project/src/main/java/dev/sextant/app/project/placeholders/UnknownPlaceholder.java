package dev.sextant.app.project.placeholders;

/** The cause of a failure that defining a variable or a secret in the environment would fix. */
public final class UnknownPlaceholder extends RuntimeException {
    private static final long serialVersionUID = 1;

    public UnknownPlaceholder() {
        super(null, null, false, false);
    }

    /** Whether a failure goes back to one. */
    public static boolean caused(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause != null && (cause instanceof UnknownPlaceholder || caused(cause));
    }
}
