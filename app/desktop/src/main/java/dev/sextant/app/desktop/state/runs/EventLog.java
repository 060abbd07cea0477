package dev.sextant.app.desktop.state.runs;

import dev.sextant.app.desktop.platform.toolkit.RefreshTask;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.results.ResultFilter;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** The events of a subscription that are kept, those of them that are listed, and the displayed one. */
public final class EventLog {
    private final EventBuffer kept;
    private final ObjectProperty<@Nullable ReceivedResponse> shown;
    private final ObjectProperty<List<ReceivedResponse>> listed = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<Counts> counts = new SimpleObjectProperty<>(new Counts(0, 0, 0));
    private final BooleanProperty paused = new SimpleBooleanProperty();
    private final BooleanProperty following = new SimpleBooleanProperty(true);
    private final RefreshTask<List<ReceivedResponse>> filtering;
    private ResultFilter filter = ResultFilter.NONE;
    private List<ReceivedResponse> inView = List.of();
    private long received;
    private long cleared;
    private long pausedAt;

    /**
     * How many events have come since the start or the last Clear.
     *
     * @param dropped those that the limit has pushed out
     * @param waiting those that have come during a pause
     */
    public record Counts(long received, long dropped, long waiting) {}

    EventLog(
            EventLimit limit,
            ObjectProperty<@Nullable ReceivedResponse> shown,
            Threads threads,
            Consumer<Throwable> failed) {
        this.shown = shown;
        kept = new EventBuffer(limit);
        filtering = new RefreshTask<>(threads, this::list, failed);
        paused.subscribe((was, now) -> {
            pausedAt = received;
            publish();
        });
        following.subscribe((was, now) -> follow());
    }

    /** The events in view that pass the filter, oldest first. Each value is a list of its own that never changes. */
    public ObservableValue<List<ReceivedResponse>> listed() {
        return listed;
    }

    public ObservableValue<Counts> counts() {
        return counts;
    }

    /** While this is set the list stands still. Events go on arriving, and are listed afterwards. */
    public BooleanProperty paused() {
        return paused;
    }

    /** Whether the newest event is the displayed one. */
    public BooleanProperty following() {
        return following;
    }

    public void filterBy(ResultFilter next) {
        filter = next;
        filtering.cancel();
        if (received > 0) {
            select();
        }
    }

    /** Shows an event. Choosing the last one follows new ones again. */
    public void choose(ReceivedResponse reply) {
        following.set(reply.equals(last()));
        shown.set(reply);
    }

    public void clear() {
        cleared = received;
        pausedAt = received;
        kept.clear();
        inView = List.of();
        filtering.cancel();
        list(inView);
        following.set(true);
        publish();
    }

    void reset() {
        received = 0;
        clear();
        paused.set(false);
    }

    List<ReceivedResponse> kept() {
        return kept.toList();
    }

    void add(List<ReceivedResponse> replies) {
        for (ReceivedResponse reply : replies) {
            kept.add(reply);
            received = reply.number();
        }
        publish();
    }

    private void publish() {
        long all = received - cleared;
        counts.set(new Counts(all, all - kept.size(), paused.get() ? received - pausedAt : 0));
        if (!paused.get()) {
            inView = kept.toList();
            select();
        }
    }

    private void select() {
        List<ReceivedResponse> all = inView;
        ResultFilter wanted = filter;
        if (wanted.isEmpty() || all.isEmpty()) {
            list(all);
        } else {
            filtering.soon(() ->
                    all.stream().filter(reply -> wanted.accepts(reply.json())).toList());
        }
    }

    private void list(List<ReceivedResponse> replies) {
        listed.set(replies);
        follow();
    }

    private void follow() {
        if (following.get() && received > 0) {
            shown.set(last());
        }
    }

    private @Nullable ReceivedResponse last() {
        return listed.get().isEmpty() ? null : listed.get().get(listed.get().size() - 1);
    }
}
