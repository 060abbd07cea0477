package dev.sextant.app.desktop.platform.toolkit;

import java.util.concurrent.Callable;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** Recomputes a value in the background whenever its input changes. */
public final class RefreshTask<T> {
    private final LatestTask latest;
    private final Consumer<T> done;
    private final Consumer<Throwable> failed;
    private final BooleanProperty busy = new SimpleBooleanProperty();
    private @Nullable Callable<T> next;

    public RefreshTask(Threads threads, Consumer<T> done, Consumer<Throwable> failed) {
        this.latest = new LatestTask(threads.io(), threads.ui());
        this.done = done;
        this.failed = failed;
    }

    public ObservableValue<Boolean> busy() {
        return busy;
    }

    /** For a new request: the running work is cancelled. */
    public void now(Callable<T> work) {
        next = null;
        busy.set(true);
        latest.submit(work, result -> finish(() -> done.accept(result)), cause -> finish(() -> failed.accept(cause)));
    }

    /** For newer data: the work under way is finished first, or a stream of data would never let any finish. */
    public void soon(Callable<T> work) {
        if (busy.get()) {
            next = work;
        } else {
            now(work);
        }
    }

    public void cancel() {
        next = null;
        latest.cancel();
        busy.set(false);
    }

    private void finish(Runnable delivery) {
        if (next == null) {
            busy.set(false);
        } else {
            now(next);
        }
        delivery.run();
    }
}
