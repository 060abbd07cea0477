package dev.sextant.app.desktop.state.runs;

import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.client.WireEvent;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Records the requests of one tab. Only the last is kept. */
public final class DetailsModel {
    private static final long MILLIS_BETWEEN_VIEWS = 100;

    private final Executor soon;
    private final ObjectProperty<RequestLog.LogSnapshot> view =
            new SimpleObjectProperty<>(RequestLog.LogSnapshot.EMPTY);
    private final AtomicBoolean stale = new AtomicBoolean();
    private volatile RequestLog transcript = new RequestLog();

    public DetailsModel(Threads threads) {
        soon = CompletableFuture.delayedExecutor(MILLIS_BETWEEN_VIEWS, TimeUnit.MILLISECONDS, threads.ui());
    }

    /** Starts afresh, and records what the listener is told. */
    public Consumer<WireEvent> newTrace() {
        RequestLog mine = begin();
        return event -> {
            mine.add(event);
            changed();
        };
    }

    /** Adds what a script has logged. Any thread may call it. */
    public void log(String script, String line) {
        transcript.add(RequestLogLine.logged(script, line));
        changed();
    }

    /** Shows a request as the history has kept it: its first line, its headers, an empty line and its body. */
    public void showStored(String wire) {
        String[] parts = wire.split("\n\n", 2);
        List<String> head = parts[0].lines().toList();
        if (parts.length == 2) {
            String[] first = head.get(0).split(" ", 2);
            Consumer<WireEvent> trace = newTrace();
            trace.accept(new WireEvent.Started(first[0], first[first.length - 1]));
            trace.accept(new WireEvent.Sent(head.subList(1, head.size()), parts[1]));
        }
    }

    /** Forgets the last request, as when the tab shows another result in its place. */
    public void clear() {
        begin();
    }

    public ObservableValue<RequestLog.LogSnapshot> view() {
        return view;
    }

    private RequestLog begin() {
        RequestLog fresh = new RequestLog();
        transcript = fresh;
        changed();
        return fresh;
    }

    private void changed() {
        if (!stale.getAndSet(true)) {
            soon.execute(() -> {
                stale.set(false);
                view.set(transcript.view());
            });
        }
    }
}
