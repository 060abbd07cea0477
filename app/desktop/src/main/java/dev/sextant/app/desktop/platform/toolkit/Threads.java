package dev.sextant.app.desktop.platform.toolkit;

import dev.sextant.app.project.threads.DaemonThreads;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javafx.application.Platform;

/**
 * Where work runs. View models are only touched on {@code ui}.
 *
 * @param ui the thread that draws
 * @param compute one thread for work on text, which therefore finishes in the order it was asked for
 * @param afterPause the same thread after a quarter of a second, for work that the next key would make stale
 * @param io threads for whatever may block or take long
 */
public record Threads(Executor ui, Executor compute, Executor afterPause, Executor io) {
    private static final long PAUSE_MILLIS = 250;

    /** The threads of a real window. They end by themselves when idle, and never keep the process alive. */
    public static Threads forWindow() {
        Executor compute = new ThreadPoolExecutor(
                0, 1, 1, TimeUnit.MINUTES, new LinkedBlockingQueue<>(), DaemonThreads.named("sextant-compute"));
        return new Threads(
                Platform::runLater,
                compute,
                CompletableFuture.delayedExecutor(PAUSE_MILLIS, TimeUnit.MILLISECONDS, compute),
                Executors.newCachedThreadPool(DaemonThreads.named("sextant-io")));
    }

    /** Does blocking work, then hands its result or its failure to the UI thread. */
    public <T> void inBackground(Callable<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        new LatestTask(io, ui).submit(work, done, failed);
    }
}
