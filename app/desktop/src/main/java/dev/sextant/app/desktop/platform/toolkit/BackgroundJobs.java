package dev.sextant.app.desktop.platform.toolkit;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** Slow work other than runs, such as exports, and the status message about how the last one ended. */
public final class BackgroundJobs {
    private final Threads threads;
    private final Deque<Job> running = new ArrayDeque<>();
    private final StringProperty activity = new SimpleStringProperty("");
    private final StringProperty statusMessage = new SimpleStringProperty("");

    /** Work that may say how far it has come. It is cancelled by an interrupt. */
    @FunctionalInterface
    public interface Work<T> {
        T run(Consumer<String> progress) throws IOException;
    }

    private final class Job {
        final LatestTask work = new LatestTask(threads.io(), threads.ui());
        String text = "";
    }

    public BackgroundJobs(Threads threads) {
        this.threads = threads;
    }

    /** What the newest job is doing; empty if there is none. */
    public ObservableValue<String> activity() {
        return activity;
    }

    /** A message for the status bar, which clears it after a while. */
    public StringProperty statusMessage() {
        return statusMessage;
    }

    public <T> void start(String text, Work<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        Job job = new Job();
        running.push(job);
        statusMessage.set("");
        describe(job, text);
        job.work.submit(
                () -> work.run(figure -> threads.ui().execute(() -> describe(job, text + " " + figure))),
                result -> {
                    end(job);
                    done.accept(result);
                },
                cause -> {
                    end(job);
                    failed.accept(cause);
                });
    }

    /** Cancels the newest job. */
    public void cancel() {
        Job job = running.peek();
        if (job != null) {
            job.work.cancel();
            end(job);
        }
    }

    private void end(Job job) {
        running.remove(job);
        describe(job, "");
    }

    private void describe(Job job, String text) {
        job.text = text;
        activity.set(running.isEmpty() ? "" : running.getFirst().text);
    }
}
