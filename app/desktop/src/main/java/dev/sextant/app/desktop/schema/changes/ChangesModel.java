package dev.sextant.app.desktop.schema.changes;

import dev.sextant.app.desktop.platform.toolkit.LatestTask;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Notice;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.project.ProjectSnapshot;
import dev.sextant.assist.diff.Change;
import dev.sextant.assist.diff.Impact;
import dev.sextant.assist.diff.SchemaDiff;
import dev.sextant.core.schema.Schema;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** Compares two schemas. After a fetch, they are the endpoint's last two. */
final class ChangesModel {
    private final Supplier<KnownOperations> operations;
    private final LatestTask comparing;
    private final LatestTask counting;
    private final ObjectProperty<@Nullable ComparedSchema> before = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable ComparedSchema> after = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable Notice> notice = new SimpleObjectProperty<>();
    private final ObservableList<ChangeRow> rows = FXCollections.observableArrayList();
    private final ObjectProperty<List<Change>> sinceLastFetch = new SimpleObjectProperty<>(List.of());

    ChangesModel(Supplier<KnownOperations> operations, Threads threads) {
        this.operations = operations;
        comparing = new LatestTask(threads.io(), threads.ui());
        counting = new LatestTask(threads.io(), threads.ui());
    }

    ObservableValue<@Nullable ComparedSchema> before() {
        return before;
    }

    ObservableValue<@Nullable ComparedSchema> after() {
        return after;
    }

    /** What to say while there are no rows. */
    ObservableValue<@Nullable Notice> notice() {
        return notice;
    }

    ObservableList<ChangeRow> rows() {
        return rows;
    }

    ObservableValue<List<Change>> sinceLastFetch() {
        return sinceLastFetch;
    }

    /** Takes the current schema, and the one that its fetch replaced, if any. */
    void fetched(@Nullable Schema old, @Nullable Schema now) {
        counting.cancel();
        sinceLastFetch.set(List.of());
        if (old != null && now != null) {
            counting.submit(() -> SchemaDiff.between(old, now), sinceLastFetch::set);
        }
    }

    void compare(@Nullable ComparedSchema old, @Nullable ComparedSchema now) {
        comparing.cancel();
        before.set(old);
        after.set(now);
        rows.clear();
        if (old == null || now == null) {
            notice.set(Notice.hint(Messages.text("changes.choose"), Messages.text("changes.choose.detail")));
            return;
        }
        notice.set(Notice.hint(
                Messages.text("changes.comparing"), "", Notice.Action.of("action.cancel", () -> compare(null, now))));
        KnownOperations known = operations.get();
        comparing.submit(
                () -> rowsOf(old.load().get(), now.load().get(), known),
                found -> {
                    rows.setAll(found);
                    notice.set(Notice.hint(Messages.text("changes.none"), ""));
                },
                cause -> notice.set(Notice.failure(
                        Messages.text("changes.failed"),
                        Messages.cause(cause),
                        Notice.Action.of("action.retry", () -> compare(old, now)))));
    }

    /** Among changes of one risk, those that touch an operation come first. */
    private static List<ChangeRow> rowsOf(Schema old, Schema now, KnownOperations operations) {
        List<Change> changes = SchemaDiff.between(old, now);
        ProjectSnapshot project = operations.snapshot();
        Map<Change, List<Impact>> impacts = operations.impacts(changes, old, now, project);
        return changes.stream()
                .sorted(Comparator.comparing(Change::risk).thenComparing(change -> !impacts.containsKey(change)))
                .flatMap(change -> Stream.<ChangeRow>concat(
                        Stream.of(new ChangeRow.Changed(change)),
                        impacts.getOrDefault(change, List.of()).stream()
                                .map(impact -> new ChangeRow.Touched(
                                        impact, () -> operations.reveal(impact.place(), project)))))
                .toList();
    }
}
