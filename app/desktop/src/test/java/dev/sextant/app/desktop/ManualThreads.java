package dev.sextant.app.desktop;

import dev.sextant.app.desktop.platform.toolkit.Threads;
import java.util.ArrayDeque;
import java.util.Queue;

/** Threads for view models under test: work waits in one queue until the test lets it run. */
public final class ManualThreads {
    private final Queue<Runnable> queue = new ArrayDeque<>();

    public final Threads threads = new Threads(queue::add, queue::add, queue::add, queue::add);

    public void runNext() {
        queue.remove().run();
    }

    public void runAll() {
        while (!queue.isEmpty()) {
            runNext();
        }
    }

    public int waiting() {
        return queue.size();
    }
}
