package dev.sextant.app.desktop.run;

import dev.sextant.app.desktop.tabs.OperationTab;
import dev.sextant.app.desktop.toolkit.Latest;
import dev.sextant.app.desktop.toolkit.Threads;
import dev.sextant.app.workspace.Variables;
import dev.sextant.assist.shared.SharedFragments;
import dev.sextant.client.Adapter;
import dev.sextant.client.ClientException;
import dev.sextant.client.Request;
import dev.sextant.client.Response;
import dev.sextant.client.ResponseEvent;
import dev.sextant.core.ast.OperationKind;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** The latest run of one tab: its state, and what it has brought. */
public final class RunModel {
    private final OperationTab tab;
    private final Supplier<Supplier<Adapter>> adapters;
    private final Threads threads;
    private final EventLimit limit;
    private final Latest sending;
    private final ObjectProperty<State> state = new SimpleObjectProperty<>(State.IDLE);
    private final ObjectProperty<@Nullable Choice> sent = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable Throwable> failure = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable Reply> shown = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable Response> previous = new SimpleObjectProperty<>();
    private final ObjectProperty<ResponseEvent.@Nullable Progress> progress = new SimpleObjectProperty<>();
    private final ObjectProperty<ResponseEvent.@Nullable Interrupted> interruption = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable Recorder> recorder = new SimpleObjectProperty<>();
    private final ObservableValue<@Nullable Path> recording = recorder.map(Recorder::file);
    private final StringProperty advice = new SimpleStringProperty("");
    private final EventLog events;
    private final Paging paging;
    private @Nullable Response whole;
    private @Nullable Inbox inbox;

    /** How far a run has come. */
    public enum State {
        IDLE,
        /** Sent, and neither answered in full nor accepted yet. */
        WAITING,
        /** A subscription that is open. */
        LISTENING,
        /** A subscription that has lost its connection, and is trying again. */
        RECONNECTING,
        /** Answered, with further pages being fetched. */
        PAGING,
        DONE,
        STOPPED,
        FAILED;

        public boolean isActive() {
            return this == WAITING || this == LISTENING || this == RECONNECTING || this == PAGING;
        }
    }

    /**
     * Every run gets its adapter from {@code adapters}: the outer supplier is asked on the UI thread as the run starts,
     * and the inner one off it.
     */
    public RunModel(OperationTab tab, Supplier<Supplier<Adapter>> adapters, Threads threads) {
        this(tab, adapters, threads, EventLimit.STANDARD);
    }

    RunModel(OperationTab tab, Supplier<Supplier<Adapter>> adapters, Threads threads, EventLimit limit) {
        this.tab = tab;
        this.adapters = adapters;
        this.threads = threads;
        this.limit = limit;
        sending = new Latest(threads.io(), threads.ui());
        events = new EventLog(limit, shown, threads, failure::set);
        paging = new Paging(tab, threads, joined -> show(Reply.only(joined)));
        paging.status().subscribe(status -> {
            if (status.phase() == Paging.Phase.FETCHING) {
                state.set(State.PAGING);
            } else if (state.get() == State.PAGING) {
                state.set(State.DONE);
            }
        });
    }

    public OperationTab tab() {
        return tab;
    }

    public ObservableValue<State> state() {
        return state;
    }

    /** What was run; null before the first run. */
    public ObservableValue<@Nullable Choice> sent() {
        return sent;
    }

    /** Why the run failed: a {@code JsonException} if it was the variables. Null if it did not. */
    public ObservableValue<@Nullable Throwable> failure() {
        return failure;
    }

    /** The reply on show: the result, as much of it as has come, or the chosen event. */
    public ObservableValue<@Nullable Reply> shown() {
        return shown;
    }

    /** The last whole result before this run's. */
    public ObservableValue<@Nullable Response> previous() {
        return previous;
    }

    /** How much of a large reply has come; null unless one is on its way. */
    public ObservableValue<ResponseEvent.@Nullable Progress> progress() {
        return progress;
    }

    /** Why a subscription is reconnecting; null unless it is. */
    public ObservableValue<ResponseEvent.@Nullable Interrupted> interruption() {
        return interruption;
    }

    /** What to try about the reply's status; empty if there is nothing to suggest. */
    public ObservableValue<String> advice() {
        return advice;
    }

    /** The file that events are being written to; null if there is none. */
    public ObservableValue<@Nullable Path> recording() {
        return recording;
    }

    public EventLog events() {
        return events;
    }

    public Paging paging() {
        return paging;
    }

    public boolean isSubscription() {
        Choice choice = sent.get();
        return choice != null && choice.kind() == OperationKind.SUBSCRIPTION;
    }

    /** Runs the operation at the caret in place of the run before, unless that is a mutation still under way. */
    public void run() {
        SharedFragments shared = tab.analysis().getValue().shared();
        tab.operation().compute((text, caret) -> Choice.at(text, caret, shared), choice -> {
            Choice before = sent.get();
            if (state.get() != State.WAITING || before == null || before.kind() != OperationKind.MUTATION) {
                start(choice);
            }
        });
    }

    /** Shows a response that was stored, as if its request had just been run. */
    public void restore(Request request, Response response) {
        begin(null);
        show(Reply.only(response));
        state.set(State.DONE);
        SharedFragments shared = tab.analysis().getValue().shared();
        sending.submit(() -> Choice.of(request, shared), choice -> {
            sent.set(choice);
            if (isSubscription()) {
                events.add(List.of(Reply.only(response)));
            }
            paging.examine(choice, request, adapters.get(), response);
        });
    }

    public void stop() {
        if (state.get() == State.PAGING) {
            paging.stop();
        } else if (state.get().isActive()) {
            finish(State.STOPPED);
        }
    }

    /** Writes the events that are kept to a file, and then each new one, until the subscription ends; false if it has. */
    public boolean record(Path file, Consumer<ClientException> failed) {
        stopRecording();
        if (inbox != null) {
            Recorder started = new Recorder(
                    file,
                    cause -> threads.ui().execute(() -> {
                        stopRecording();
                        failed.accept(cause);
                    }));
            started.startWith(events.kept());
            inbox.recordWith(started);
            recorder.set(started);
            threads.io().execute(started::flush);
        }
        return inbox != null;
    }

    public void stopRecording() {
        Recorder current = recorder.get();
        if (current != null) {
            recorder.set(null);
            threads.io().execute(current::close);
        }
    }

    private void begin(@Nullable Choice choice) {
        paging.reset();
        finish(State.IDLE);
        events.reset();
        shown.set(null);
        previous.set(whole);
        failure.set(null);
        advice.set("");
        sent.set(choice);
    }

    private void start(Choice choice) {
        begin(choice);
        var outgoing = new CompletableFuture<Map.Entry<Request, Adapter>>();
        Inbox current = new Inbox(limit, threads, batch -> {
            receive(batch);
            if (state.get() == State.DONE && !isSubscription() && shown.get() != null) {
                Map.Entry<Request, Adapter> used = outgoing.join();
                paging.examine(
                        choice, used.getKey(), used::getValue, shown.get().response());
            }
        });
        inbox = current;
        state.set(State.WAITING);
        Supplier<Adapter> supplier = adapters.get();
        String variables = tab.variables().text();
        sending.submit(
                () -> {
                    Request request = choice.request().withVariables(Variables.parse(variables));
                    Adapter adapter = supplier.get();
                    outgoing.complete(Map.entry(request, adapter));
                    current.send(adapter, request);
                    return request;
                },
                request -> {},
                this::fail);
    }

    private void receive(Inbox.Batch batch) {
        if (!batch.replies().isEmpty()) {
            keep(batch.replies());
            listen();
        }
        for (ResponseEvent signal : batch.signals()) {
            if (signal instanceof ResponseEvent.Progress bytes) {
                progress.set(bytes);
            } else if (signal instanceof ResponseEvent.Partial part
                    && batch.replies().isEmpty()
                    && !isSubscription()) {
                shown.set(Reply.only(part.response()));
            } else if (signal instanceof ResponseEvent.Advice given) {
                advice.set(given.text());
            } else if (signal instanceof ResponseEvent.Accepted) {
                listen();
            } else if (signal instanceof ResponseEvent.Interrupted lost) {
                interruption.set(lost);
                state.set(State.RECONNECTING);
            } else if (signal instanceof ResponseEvent.Failed failed) {
                fail(failed.failure());
            } else if (signal instanceof ResponseEvent.End) {
                finish(signal instanceof ResponseEvent.Cancelled ? State.STOPPED : State.DONE);
            }
        }
    }

    private void listen() {
        if (isSubscription()) {
            interruption.set(null);
            state.set(State.LISTENING);
        }
    }

    private void keep(List<Reply> replies) {
        if (isSubscription()) {
            events.add(replies);
        } else if (!replies.isEmpty()) {
            show(replies.get(replies.size() - 1));
        }
    }

    private void show(Reply result) {
        whole = result.response();
        shown.set(result);
    }

    private void fail(Throwable cause) {
        failure.set(cause);
        finish(State.FAILED);
    }

    private void finish(State end) {
        sending.cancel();
        if (inbox != null) {
            keep(inbox.close());
            inbox = null;
        }
        stopRecording();
        progress.set(null);
        interruption.set(null);
        state.set(end);
    }
}
