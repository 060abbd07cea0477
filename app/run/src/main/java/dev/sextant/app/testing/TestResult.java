package dev.sextant.app.testing;

import dev.sextant.client.ClientException;
import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;

/**
 * One run of a test file, or of one of its rows.
 *
 * @param row from 1
 */
public record TestResult(String file, OptionalLong row, Verdict verdict, Duration elapsed, List<StepFailure> failures) {
    /** The later one is the worse. */
    public enum Verdict {
        PASSED,
        FAILED,
        /** It could not be run. */
        ERROR
    }

    /**
     * Why a step did not pass. It holds no secret.
     *
     * @param step its number; 0 for the whole file
     * @param line in the test file; 0 if the message has the place
     */
    public record StepFailure(int step, String stepName, int line, Mismatch mismatch) {}

    /** For a file that cannot be run at all. */
    public static TestResult refused(String file, ClientException cause) {
        return new TestResult(
                file,
                OptionalLong.empty(),
                Verdict.ERROR,
                Duration.ZERO,
                List.of(new StepFailure(0, "", 0, Mismatch.of("", "", cause.describe()))));
    }
}
