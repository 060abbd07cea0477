package dev.sextant.app.desktop.state.runs;

import dev.sextant.app.desktop.platform.toolkit.LatestTask;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.desktop.state.tabs.OperationTab;
import dev.sextant.app.run.PreparedRun;
import dev.sextant.app.run.SelectedOperation;
import dev.sextant.app.run.polling.QueryPoller;
import dev.sextant.assist.shared.SharedFragments;
import dev.sextant.client.ClientException;
import dev.sextant.client.Response;
import dev.sextant.client.ResponseEvent;
import dev.sextant.core.ast.OperationKind;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** The latest run of one tab: its state and its responses. */
public final class RunModel {
    private final OperationTab tab;
    private final Supplier<PendingRun> next;
    private final Threads threads;
    private final EventLimit limit;
    private final LatestTask sending;
    private final ObjectProperty<RunState> state = new SimpleObjectProperty<>(RunState.IDLE);
    private final ObjectProperty<@Nullable SelectedOperation> sent = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable Throwable> failure = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable ReceivedResponse> shown = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable EnvironmentResponse> previous = new SimpleObjectProperty<>();
    private final ObjectProperty<ResponseEvent.@Nullable Progress> progress = new SimpleObjectProperty<>();
    private final ObjectProperty<ResponseEvent.@Nullable Interrupted> interruption = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable EventRecorder> recorder = new SimpleObjectProperty<>();
    private final ObservableValue<@Nullable Path> recording = recorder.map(EventRecorder::file);
    private final StringProperty advice = new SimpleStringProperty("");
    private final StringProperty environment = new SimpleStringProperty("");
    private final BooleanProperty polling = new SimpleBooleanProperty();
    private final EventLog events;
    private final PagingModel paging;
    private @Nullable EnvironmentResponse whole;
    private @Nullable EventBatcher inbox;
    private volatile PendingRun.@Nullable LastRun lastRun;

    /** A whole result, and the name of the environment that it came from. */
    public record EnvironmentResponse(Response response, String environment) {}

    /** How far a run has come. */
    public enum RunState {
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

    /** {@code next} is asked on the UI thread as a run starts. */
    public RunModel(OperationTab tab, Supplier<PendingRun> next, Threads threads) {
        this(tab, next, threads, EventLimit.STANDARD);
    }

    RunModel(OperationTab tab, Supplier<PendingRun> next, Threads threads, EventLimit limit) {
        this.tab = tab;
        this.next = next;
        this.threads = threads;
        this.limit = limit;
        sending = new LatestTask(threads.io(), threads.ui());
        events = new EventLog(limit, shown, threads, failure::set);
        paging = new PagingModel(tab, threads, joined -> show(ReceivedResponse.only(joined)));
        paging.status().subscribe(status -> {
            if (status.phase() == PagingModel.Phase.FETCHING) {
                polling.set(false);
                state.set(RunState.PAGING);
            } else if (state.get() == RunState.PAGING) {
                state.set(RunState.DONE);
            }
        });
    }

    public OperationTab tab() {
        return tab;
    }

    public ObservableValue<RunState> state() {
        return state;
    }

    /** What was run; null before the first run. */
    public ObservableValue<@Nullable SelectedOperation> sent() {
        return sent;
    }

    /** The name of the environment where it ran, which may no longer be the chosen one; empty before the first run. */
    public ObservableValue<String> environment() {
        return environment;
    }

    /** Why the run failed: a {@code JsonException} if it was the variables. Null if it did not. */
    public ObservableValue<@Nullable Throwable> failure() {
        return failure;
    }

    /** The displayed response: the result, as much of it as has come, or the chosen event. */
    public ObservableValue<@Nullable ReceivedResponse> shown() {
        return shown;
    }

    /** The last whole result before this run's. */
    public ObservableValue<@Nullable EnvironmentResponse> previous() {
        return previous;
    }

    /** How much of a large response has come; null unless one is on its way. */
    public ObservableValue<ResponseEvent.@Nullable Progress> progress() {
        return progress;
    }

    /** Why a subscription is reconnecting; null unless it is. */
    public ObservableValue<ResponseEvent.@Nullable Interrupted> interruption() {
        return interruption;
    }

    /** What to try about the response's status; empty if there is nothing to suggest. */
    public ObservableValue<String> advice() {
        return advice;
    }

    /** The file that events are being written to; null if there is none. */
    public ObservableValue<@Nullable Path> recording() {
        return recording;
    }

    /** Whether a {@link PollModel} brings the results. Stop, another run, and fetching pages each end that. */
    public ObservableValue<Boolean> polling() {
        return polling;
    }

    public Optional<PendingRun.LastRun> lastRun() {
        return Optional.ofNullable(lastRun);
    }

    public EventLog events() {
        return events;
    }

    public PagingModel paging() {
        return paging;
    }

    public boolean isSubscription() {
        SelectedOperation selected = sent.get();
        return selected != null && selected.kind() == OperationKind.SUBSCRIPTION;
    }

    /** Runs the operation at the caret in place of the run before, unless that is a mutation still under way. */
    public void run() {
        SharedFragments shared = tab.analysis().getValue().shared();
        tab.operation()
                .compute((text, caret) -> SelectedOperation.atCaret(text, caret).withFragments(shared), selected -> {
                    if (!awaitsMutation()) {
                        start(selected);
                    }
                });
    }

    /** Shows a response that was stored, as if its request had just been run. */
    public void restore(RestoredRun restored) {
        PendingRun run = next.get();
        begin(restored.operation(), restored.environment());
        show(ReceivedResponse.only(restored.response()));
        state.set(RunState.DONE);
        if (isSubscription()) {
            events.add(List.of(ReceivedResponse.only(restored.response())));
        } else if (restored.ranHere()) {
            paging.examine(restored.operation(), () -> run.prepare(restored.operation()), restored.response());
        }
    }

    /** Whether a mutation is under way, whose response no other run may displace. */
    public boolean awaitsMutation() {
        SelectedOperation before = sent.get();
        return state.get() == RunState.WAITING && before != null && before.kind() == OperationKind.MUTATION;
    }

    void beginPolling(SelectedOperation selected, String where) {
        begin(selected, where);
        polling.set(true);
        state.set(RunState.WAITING);
    }

    /** A result like the displayed one leaves the views as they are, and the Diff pane on the last change. */
    void showPolled(SelectedOperation selected, QueryPoller.PolledResponse polled) {
        failure.set(null);
        advice.set(polled.advice());
        if (polled.changed() || shown.get() == null) {
            EnvironmentResponse before = shown.get() == null ? null : whole;
            paging.reset();
            show(ReceivedResponse.only(polled.response()));
            previous.set(before == null ? whole : before);
            paging.examine(selected, polled::run, polled.response());
        }
        state.set(RunState.DONE);
    }

    public void stop() {
        polling.set(false);
        if (state.get() == RunState.PAGING) {
            paging.stop();
        } else if (state.get().isActive()) {
            finish(RunState.STOPPED);
        }
    }

    /** Writes the events that are kept to a file, and then each new one, until the subscription ends; false if it has. */
    public boolean record(Path file, Consumer<ClientException> failed) {
        stopRecording();
        if (inbox != null) {
            EventRecorder started = new EventRecorder(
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
        EventRecorder current = recorder.get();
        if (current != null) {
            recorder.set(null);
            threads.io().execute(current::close);
        }
    }

    private void begin(SelectedOperation selected, String where) {
        polling.set(false);
        paging.reset();
        finish(RunState.IDLE);
        events.reset();
        shown.set(null);
        previous.set(whole);
        failure.set(null);
        advice.set("");
        environment.set(where);
        sent.set(selected);
    }

    private void start(SelectedOperation selected) {
        PendingRun run = next.get();
        begin(selected, run.environment());
        var prepared = new CompletableFuture<PreparedRun>();
        EventBatcher current = new EventBatcher(limit, threads, batch -> {
            receive(batch);
            if (state.get() == RunState.DONE && !isSubscription() && shown.get() != null) {
                paging.examine(selected, prepared::join, shown.get().response());
            }
        });
        inbox = current;
        state.set(RunState.WAITING);
        sending.submit(
                () -> {
                    prepared.complete(run.prepare(selected));
                    lastRun = new PendingRun.LastRun(
                            run.input().apply(selected),
                            run.environment(),
                            prepared.join().computed());
                    prepared.join()
                            .host()
                            .filter(host -> !run.remote())
                            .ifPresent(host -> threads.ui().execute(() -> environment.set(host)));
                    current.start(prepared.join());
                    return true;
                },
                started -> {},
                cause -> {
                    if (cause instanceof CancellationException) {
                        finish(RunState.STOPPED);
                    } else {
                        fail(cause);
                    }
                });
    }

    private void receive(EventBatcher.EventBatch batch) {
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
                shown.set(ReceivedResponse.only(part.response()));
            } else if (signal instanceof ResponseEvent.Advice given) {
                advice.set(given.text());
            } else if (signal instanceof ResponseEvent.Accepted) {
                listen();
            } else if (signal instanceof ResponseEvent.Interrupted lost) {
                interruption.set(lost);
                state.set(RunState.RECONNECTING);
            } else if (signal instanceof ResponseEvent.Failed failed) {
                fail(failed.failure());
            } else if (signal instanceof ResponseEvent.End) {
                finish(signal instanceof ResponseEvent.Cancelled ? RunState.STOPPED : RunState.DONE);
            }
        }
    }

    private void listen() {
        if (isSubscription()) {
            interruption.set(null);
            state.set(RunState.LISTENING);
        }
    }

    private void keep(List<ReceivedResponse> replies) {
        if (isSubscription()) {
            events.add(replies);
        } else if (!replies.isEmpty()) {
            show(replies.get(replies.size() - 1));
        }
    }

    private void show(ReceivedResponse result) {
        whole = new EnvironmentResponse(result.response(), environment.get());
        shown.set(result);
    }

    void fail(Throwable cause) {
        failure.set(cause);
        finish(RunState.FAILED);
    }

    private void finish(RunState end) {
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
