package dev.sextant.app.desktop.state.runs;

import dev.sextant.app.run.OperationInput;
import dev.sextant.app.run.OperationRunner;
import dev.sextant.app.run.SelectedOperation;
import dev.sextant.client.Request;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A tab's next run, from a snapshot of the window's state. The methods are not for the UI thread.
 *
 * @param environment the name of the environment where it runs
 */
public record PendingRun(
        String environment, Supplier<OperationRunner> runner, Function<SelectedOperation, OperationInput> input) {
    OperationRunner.PreparedRun prepare(SelectedOperation operation) throws InterruptedException {
        return runner.get().prepare(input.apply(operation));
    }

    /** The request that would be sent. */
    public Request preview(SelectedOperation operation) {
        return runner.get().preview(input.apply(operation));
    }
}
