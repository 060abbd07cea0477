package dev.sextant.app.project.threads;

import java.util.concurrent.ThreadFactory;

/** Threads that never keep the process alive, with a stack for the most deeply nested document or script. */
public final class DaemonThreads {
    private static final long STACK_BYTES = 32L << 20;

    private DaemonThreads() {}

    /** For a pool. Its threads serve many callers, so they inherit the thread-locals of none. */
    public static ThreadFactory named(String name) {
        return work -> create(name, work, false);
    }

    /** The thread works for its caller alone, and inherits its thread-locals. */
    public static Thread start(String name, Runnable work) {
        Thread thread = create(name, work, true);
        thread.start();
        return thread;
    }

    private static Thread create(String name, Runnable work, boolean inherits) {
        Thread thread = new Thread(null, work, name, STACK_BYTES, inherits);
        thread.setDaemon(true);
        return thread;
    }
}
