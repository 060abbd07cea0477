package dev.sextant.app.desktop.state.runs;

import dev.sextant.app.project.placeholders.ComputedValues;
import dev.sextant.app.run.OperationInput;
import dev.sextant.app.run.OperationRunner;
import dev.sextant.app.run.OutgoingRequest;
import dev.sextant.app.run.PreparedRun;
import dev.sextant.app.run.SelectedOperation;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A tab's next run, from a snapshot of the window's state. The methods are not for the UI thread.
 *
 * @param environment the name of the environment where it runs
 * @param remote whether that environment has a server
 */
public record PendingRun(
        String environment,
        boolean remote,
        Supplier<OperationRunner> runner,
        Function<SelectedOperation, OperationInput> input) {
    PreparedRun prepare(SelectedOperation operation) throws InterruptedException {
        return runner.get().prepare(input.apply(operation));
    }

    /** The request that would be sent. If the last run was of the very same input, it has that run's computed values. */
    public OutgoingRequest preview(SelectedOperation operation, Optional<LastRun> last) throws InterruptedException {
        OperationInput now = input.apply(operation);
        return runner.get()
                .preview(
                        now,
                        last.filter(run -> run.isOf(now, environment))
                                .map(LastRun::computed)
                                .orElseGet(ComputedValues::new));
    }

    /** What a tab sent last. */
    public record LastRun(OperationInput input, String environment, ComputedValues computed) {
        boolean isOf(OperationInput other, String where) {
            return environment.equals(where)
                    && input.operation().text().equals(other.operation().text())
                    && input.operation().name().equals(other.operation().name())
                    && input.variables().equals(other.variables())
                    && input.settings().equals(other.settings());
        }
    }
}
