package dev.sextant.core.error;

/** How much a {@link Diagnostic} matters. */
public enum Severity {
    /** The specification forbids it. */
    ERROR,
    /** It works, but deserves a look. */
    WARNING
}
