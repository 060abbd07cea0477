package dev.sextant.app.cli;

import dev.sextant.app.project.threads.DaemonThreads;
import dev.sextant.client.ClientException;
import java.math.BigDecimal;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --deadline}. */
final class DeadlineOption {
    private static final long SECONDS_TO_WIND_DOWN = 2;

    @Option(
            names = "--deadline",
            paramLabel = "SECONDS",
            description = "Time allowed for the whole command, subscriptions included. Passing it is exit code 2.")
    @Nullable
    Double seconds;

    /** Runs the job, and interrupts it at the deadline. What it has by then is still printed. */
    int run(Job job) throws InterruptedException {
        if (seconds == null) {
            return job.run(() -> false);
        }
        if (!(seconds > 0)) {
            throw ClientException.invalidInput("--deadline must be more than 0 seconds.", "");
        }
        AtomicBoolean passed = new AtomicBoolean();
        FutureTask<Integer> running = new FutureTask<>(() -> job.run(passed::get));
        Thread thread = DaemonThreads.start("sextant-command", running);
        try {
            return running.get((long) Math.ceil(seconds * 1_000), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            passed.set(true);
            thread.interrupt();
            TimeUnit.SECONDS.timedJoin(thread, SECONDS_TO_WIND_DOWN);
            throw new ClientException(
                    ClientException.Kind.TIMED_OUT,
                    "The deadline of "
                            + BigDecimal.valueOf(seconds).stripTrailingZeros().toPlainString() + " seconds has passed.",
                    "");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException known ? known : new IllegalStateException(e.getCause());
        }
    }

    /** Returns the exit code. It must start nothing new once the deadline has passed. */
    @FunctionalInterface
    interface Job {
        int run(BooleanSupplier passed) throws InterruptedException;
    }
}
