package dev.sextant.app.desktop.platform.toolkit;

import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Background work of which only the newest request counts: an older one is interrupted and its result dropped. */
public final class LatestTask {
    private final Executor worker;
    private final Executor ui;
    private @Nullable Future<?> current;
    private long generation;

    public LatestTask(Executor worker, Executor ui) {
        this.worker = worker;
        this.ui = ui;
    }

    /** For work that is not expected to fail: a failure goes to the UI thread's handler of uncaught exceptions. */
    public <T> void submit(Callable<T> work, Consumer<T> done) {
        submit(work, done, failure -> {
            throw new IllegalStateException(Messages.cause(failure), failure);
        });
    }

    public <T> void submit(Callable<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        cancel();
        long mine = generation;
        FutureTask<T> task = new FutureTask<>(work) {
            @Override
            protected void done() {
                if (!isCancelled()) {
                    ui.execute(() -> deliver(mine, this, done, failed));
                }
            }
        };
        current = task;
        worker.execute(task);
    }

    /** Whether no result is still to come. */
    public boolean isIdle() {
        return current == null;
    }

    public void cancel() {
        generation++;
        if (current != null) {
            current.cancel(true);
            current = null;
        }
    }

    private <T> void deliver(long submitted, Future<T> task, Consumer<T> done, Consumer<Throwable> failed) {
        if (submitted != generation) {
            return;
        }
        current = null;
        try {
            done.accept(task.get());
        } catch (ExecutionException e) {
            failed.accept(Objects.requireNonNullElse(e.getCause(), e));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
