package dev.sextant.app.cli;

/** The exit codes of the commands. */
final class ExitCode {
    /** Done, perhaps with warnings. */
    static final int DONE = 0;

    /** The job ran and found something. */
    static final int FOUND = 1;

    /** The job could not be done. */
    static final int FAILED = 2;

    private ExitCode() {}
}
