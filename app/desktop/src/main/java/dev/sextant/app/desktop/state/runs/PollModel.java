package dev.sextant.app.desktop.state.runs;

import dev.sextant.app.desktop.platform.toolkit.DelayedTask;
import dev.sextant.app.desktop.platform.toolkit.LatestTask;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.desktop.state.environments.EnvironmentsModel;
import dev.sextant.app.desktop.state.environments.RequestTarget;
import dev.sextant.app.run.SelectedOperation;
import dev.sextant.app.run.polling.QueryPoller;
import java.time.Duration;
import java.util.concurrent.Callable;
import javafx.util.Subscription;

/**
 * Polls one query into its tab's {@link RunModel}. The text, the variables and the settings are those of the start, so no
 * edit changes what is sent. The wait begins when a run has ended, so runs never overlap.
 */
public final class PollModel {
    private final RunModel run;
    private final PendingRun request;
    private final SelectedOperation query;
    private final Duration interval;
    private final BlockingQuestions questions;
    private final LatestTask sending;
    private final DelayedTask waiting;
    private final QueryPoller poller = new QueryPoller();
    private Subscription watching = Subscription.EMPTY;

    public PollModel(
            RunModel run,
            PendingRun request,
            SelectedOperation query,
            Duration interval,
            BlockingQuestions questions,
            Threads threads) {
        this.run = run;
        this.request = request;
        this.query = query;
        this.interval = interval;
        this.questions = questions;
        sending = new LatestTask(threads.io(), threads.ui());
        waiting = new DelayedTask(threads.ui());
    }

    /** Only the first run, which the user has just asked for, may put a question or announce what it captures. */
    public void start(EnvironmentsModel environments) {
        run.beginPolling(query, request.environment());
        watching = Subscription.combine(
                run.polling().subscribe((before, now) -> end()),
                RequestTarget.of(environments).whenLeft(environments, run::stop));
        submit(this::send);
    }

    private QueryPoller.PolledResponse send() throws InterruptedException {
        return poller.send(request.prepare(query));
    }

    private void submit(Callable<QueryPoller.PolledResponse> work) {
        sending.submit(
                work,
                polled -> {
                    waitForNext();
                    run.showPolled(query, polled);
                },
                cause -> {
                    waitForNext();
                    run.fail(cause);
                });
    }

    private void waitForNext() {
        waiting.schedule(interval, () -> submit(() -> questions.unattended(this::send)));
    }

    private void end() {
        watching.unsubscribe();
        waiting.cancel();
        sending.cancel();
    }
}
