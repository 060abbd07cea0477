package dev.sextant.app.desktop.platform.toolkit;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One action that waits for its time, and then runs on the UI thread. Scheduling another drops it. */
public final class DelayedTask {
    private final Executor ui;
    private @Nullable Runnable pending;
    private long generation;

    public DelayedTask(Executor ui) {
        this.ui = ui;
    }

    public void schedule(Duration delay, Runnable action) {
        cancel();
        pending = action;
        long mine = generation;
        CompletableFuture.delayedExecutor(delay.toMillis(), TimeUnit.MILLISECONDS, ui)
                .execute(() -> {
                    if (mine == generation && pending != null) {
                        pending.run();
                    }
                });
    }

    public void cancel() {
        generation++;
        pending = null;
    }
}
