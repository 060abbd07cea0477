package dev.sextant.app.desktop.run;

import dev.sextant.app.desktop.code.Mark;
import dev.sextant.app.desktop.tabs.OperationTab;
import dev.sextant.app.desktop.toolkit.Threads;
import dev.sextant.app.desktop.variables.VariablesModel;
import dev.sextant.app.workspace.Variables;
import dev.sextant.assist.text.TextEdit;
import dev.sextant.client.Adapter;
import dev.sextant.client.Request;
import dev.sextant.client.Response;
import dev.sextant.client.ResponseError;
import dev.sextant.client.ResponseEvent;
import dev.sextant.client.json.JsonException;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.source.Location;
import dev.sextant.core.source.Source;
import java.util.List;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.control.IndexRange;
import org.jspecify.annotations.Nullable;

/** The latest run of one tab: its state, and what it has brought. */
public final class RunModel {
    private final OperationTab tab;
    private final Supplier<Supplier<Adapter>> adapters;
    private final Threads threads;
    private final EventLimit limit;
    private final ObjectProperty<State> state = new SimpleObjectProperty<>(State.IDLE);
    private final ObjectProperty<@Nullable Throwable> failure = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable Reply> shown = new SimpleObjectProperty<>();
    private final ObservableList<Reply> replies = FXCollections.observableArrayList();
    private OperationKind kind = OperationKind.QUERY;
    private String sentText = "";
    private long keptBytes;
    private @Nullable Inbox inbox;

    /** How far a run has come. */
    public enum State {
        IDLE,
        /** Sent, and neither answered nor accepted yet. */
        WAITING,
        /** A subscription that is open. */
        LISTENING,
        DONE,
        STOPPED,
        FAILED;

        public boolean isActive() {
            return this == WAITING || this == LISTENING;
        }
    }

    public RunModel(OperationTab tab, Supplier<Supplier<Adapter>> adapters, Threads threads) {
        this(tab, adapters, threads, EventLimit.STANDARD);
    }

    RunModel(OperationTab tab, Supplier<Supplier<Adapter>> adapters, Threads threads, EventLimit limit) {
        this.tab = tab;
        this.adapters = adapters;
        this.threads = threads;
        this.limit = limit;
    }

    public ObservableValue<State> state() {
        return state;
    }

    /** Why the run failed: a {@code JsonException} if it was the variables. Null if it did not. */
    public ObservableValue<@Nullable Throwable> failure() {
        return failure;
    }

    /** The replies that are kept, oldest first. */
    public ObservableList<Reply> replies() {
        return replies;
    }

    /** The reply on show. It follows the latest for as long as it is the latest. */
    public ObjectProperty<@Nullable Reply> shown() {
        return shown;
    }

    public boolean isSubscription() {
        return kind == OperationKind.SUBSCRIPTION;
    }

    /** How many replies came, including those no longer kept. */
    public long received() {
        return replies.isEmpty() ? 0 : replies.get(replies.size() - 1).number();
    }

    /** Runs the operation at the caret in place of the run before, unless that is a mutation still under way. */
    public void run() {
        tab.operation().compute(Choice::at, choice -> {
            if (state.get() != State.WAITING || kind != OperationKind.MUTATION) {
                start(choice);
            }
        });
    }

    /** Shows a response that was stored, as if its request had just been run. */
    public void restore(Request request, Response response) {
        finish(State.IDLE);
        kind = OperationKind.QUERY;
        sentText = request.document();
        keptBytes = 0;
        replies.clear();
        shown.set(null);
        failure.set(null);
        keep(List.of(Reply.of(1, response)));
        state.set(State.DONE);
    }

    public void stop() {
        if (state.get().isActive()) {
            finish(State.STOPPED);
        }
    }

    /** Selects the place of an error in the operation, allowing for what has been typed since it was sent. */
    public void reveal(ResponseError.Position position) {
        String sent = sentText;
        tab.operation()
                .compute(
                        (text, caret) -> {
                            Location place = new Source("", sent).locate(position.line(), position.column());
                            int start = TextEdit.between(sent, text).shift(place.start());
                            int end = start;
                            while (end < text.length() && Character.isJavaIdentifierPart(text.charAt(end))) {
                                end++;
                            }
                            return new IndexRange(start, end);
                        },
                        range -> tab.operation().reveal(range.getStart(), range.getEnd()));
    }

    /** Selects the place of a fault in the variables. */
    public void reveal(JsonException fault) {
        Mark mark = VariablesModel.mark(tab.variables().text(), fault);
        tab.variables().reveal(mark.start(), mark.end());
    }

    private void start(Choice choice) {
        finish(State.IDLE);
        kind = choice.kind();
        sentText = choice.text();
        keptBytes = 0;
        replies.clear();
        shown.set(null);
        failure.set(null);
        Inbox current = new Inbox(limit, threads.ui(), this::receive);
        inbox = current;
        state.set(State.WAITING);
        Supplier<Adapter> adapter = adapters.get();
        String variables = tab.variables().text();
        threads.inBackground(
                () -> {
                    Request request = choice.request().withVariables(Variables.parse(variables));
                    current.send(adapter.get(), request);
                    return request;
                },
                sent -> {},
                cause -> {
                    if (current.equals(inbox)) {
                        fail(cause);
                    }
                });
    }

    private void receive(Inbox.Batch batch) {
        if (!batch.replies().isEmpty()) {
            keep(batch.replies());
        }
        if (batch.end() instanceof ResponseEvent.Failed failed) {
            fail(failed.failure());
        } else if (batch.end() != null) {
            finish(batch.end() instanceof ResponseEvent.Cancelled ? State.STOPPED : State.DONE);
        } else if (isSubscription() && (batch.accepted() || !replies.isEmpty())) {
            state.set(State.LISTENING);
        }
    }

    private void keep(List<Reply> arrived) {
        Reply before = shown.get();
        boolean following = before == null || before.number() == received();
        replies.addAll(arrived);
        keptBytes += arrived.stream().mapToLong(Reply::size).sum();
        int dropped = 0;
        while (limit.isPassedBy(replies.size() - dropped, keptBytes)) {
            keptBytes -= replies.get(dropped++).size();
        }
        replies.remove(0, dropped);
        shown.set(following ? arrived.get(arrived.size() - 1) : before);
    }

    private void fail(Throwable cause) {
        failure.set(cause);
        finish(State.FAILED);
    }

    private void finish(State end) {
        if (inbox != null) {
            inbox.close();
            inbox = null;
        }
        state.set(end);
    }
}
