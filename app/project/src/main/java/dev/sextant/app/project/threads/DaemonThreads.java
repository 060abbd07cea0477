package dev.sextant.app.project.threads;

import java.util.concurrent.ThreadFactory;

/** Threads that never keep the process alive, with a stack for the most deeply nested document or script. */
public final class DaemonThreads {
    private static final long STACK_BYTES = 32L << 20;

    private DaemonThreads() {}

    public static ThreadFactory named(String name) {
        return work -> {
            Thread thread = new Thread(null, work, name, STACK_BYTES, false);
            thread.setDaemon(true);
            return thread;
        };
    }

    public static Thread start(String name, Runnable work) {
        Thread thread = named(name).newThread(work);
        thread.start();
        return thread;
    }
}
