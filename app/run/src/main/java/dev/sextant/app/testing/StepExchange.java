package dev.sextant.app.testing;

import dev.sextant.app.run.PreparedRun;
import dev.sextant.client.Call;
import dev.sextant.client.ClientException;
import dev.sextant.client.Response;
import dev.sextant.client.ResponseEvent;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One request of a step, under way. It keeps as many responses as are wanted. */
final class StepExchange {
    private final PreparedRun run;
    private final int wanted;
    private final long started = System.nanoTime();
    private final List<Response> responses = new ArrayList<>();
    private final Call call;
    private boolean accepted;
    private ResponseEvent.@Nullable End end;
    private long finished;

    StepExchange(PreparedRun run, int wanted) {
        this.run = run;
        this.wanted = wanted;
        call = run.start(this::hear);
    }

    PreparedRun run() {
        return run;
    }

    /** Waits until the server has taken the subscription, or has refused it. */
    synchronized void awaitAccepted() throws InterruptedException {
        while (!accepted && end == null) {
            wait();
        }
    }

    synchronized void awaitEnd() throws InterruptedException {
        while (end == null) {
            wait();
        }
    }

    /** Waits for the events, until so long after the start. */
    synchronized void awaitResponses(Duration within) throws InterruptedException {
        for (long left = within.toNanos() - (System.nanoTime() - started);
                responses.size() < wanted && end == null && left > 0;
                left = within.toNanos() - (System.nanoTime() - started)) {
            TimeUnit.NANOSECONDS.timedWait(this, left);
        }
    }

    synchronized List<Response> responses() {
        return List.copyOf(responses);
    }

    /** Until the last response that was wanted, or else until now. */
    synchronized Duration elapsed() {
        return Duration.ofNanos((responses.size() < wanted ? System.nanoTime() : finished) - started);
    }

    synchronized Optional<ClientException> failure() {
        return end instanceof ResponseEvent.Failed failed ? Optional.of(failed.failure()) : Optional.empty();
    }

    void cancel() {
        call.cancel();
    }

    private synchronized void hear(ResponseEvent event) {
        accepted |= event instanceof ResponseEvent.Accepted || event instanceof ResponseEvent.Received;
        if (event instanceof ResponseEvent.Received received && responses.size() < wanted) {
            responses.add(received.response());
            finished = System.nanoTime();
        } else if (event instanceof ResponseEvent.End last) {
            end = last;
        }
        notifyAll();
    }
}
