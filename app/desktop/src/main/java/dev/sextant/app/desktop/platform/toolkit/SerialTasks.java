package dev.sextant.app.desktop.platform.toolkit;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.function.Consumer;

/** Blocking work that must happen in the order it was asked for, such as writes. None of it is dropped or interrupted. */
public final class SerialTasks {
    private final Threads threads;
    private final Queue<Runnable> waiting = new ArrayDeque<>();
    private boolean working;

    public SerialTasks(Threads threads) {
        this.threads = threads;
    }

    /** The result or the failure goes to the UI thread. Any thread may submit. */
    public <T> void submit(Callable<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        new LatestTask(this::enqueue, threads.ui()).submit(work, done, failed);
    }

    /** The same, for work without a result. */
    public void run(Runnable work, Runnable done, Consumer<Throwable> failed) {
        submit(Executors.callable(work, true), finished -> done.run(), failed);
    }

    /** Waits until all that was submitted has been done. Only for a window that is closing. */
    public void drain() {
        while (runNext()) {
            Thread.onSpinWait();
        }
    }

    private void enqueue(Runnable work) {
        synchronized (waiting) {
            waiting.add(work);
            if (working) {
                return;
            }
            working = true;
        }
        threads.io().execute(this::drain);
    }

    private synchronized boolean runNext() {
        Runnable next;
        synchronized (waiting) {
            next = waiting.poll();
            working = next != null;
        }
        if (next != null) {
            next.run();
        }
        return next != null;
    }
}
