package dev.sextant.app.desktop.results.compare;

import dev.sextant.app.desktop.platform.toolkit.RefreshTask;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.desktop.state.runs.ReceivedResponse;
import dev.sextant.app.desktop.state.runs.RunModel;
import dev.sextant.app.results.ResultDiff;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/**
 * The difference between the displayed result and another. The pinned result is shared by all tabs, so that they can be
 * compared.
 */
final class CompareModel {
    private final ObservableValue<RunModel> run;
    private final BooleanProperty open = new SimpleBooleanProperty();
    private final BooleanProperty withPinned = new SimpleBooleanProperty();
    private final ObjectProperty<@Nullable Pin> pin = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable ResultDiff> difference = new SimpleObjectProperty<>();
    private final RefreshTask<ResultDiff> refresh;

    /** A result that is kept, with the title of its tab, and where and when it came. */
    record Pin(String title, String environment, ReceivedResponse reply) {}

    CompareModel(ObservableValue<RunModel> run, Threads threads, Consumer<Throwable> failed) {
        this.run = run;
        refresh = new RefreshTask<>(threads, difference::set, failed);
        Stream.of(open, withPinned, pin).forEach(part -> part.subscribe((old, now) -> compare(true)));
        run.subscribe((old, now) -> compare(true));
        run.flatMap(RunModel::shown).subscribe((old, now) -> compare(false));
        // The old changes stay until the new ones are known, so that a poll does not make the list blink.
        run.flatMap(RunModel::previous).subscribe((old, now) -> {
            refresh.cancel();
            compare(now == null);
        });
    }

    /** Nothing is compared unless this is set. */
    BooleanProperty open() {
        return open;
    }

    /** Whether the other result is the pinned one, and not that of the run before. */
    BooleanProperty withPinned() {
        return withPinned;
    }

    ObservableValue<@Nullable Pin> pin() {
        return pin;
    }

    /** Null while one of the two results is missing, or they are being compared for the first time. */
    ObservableValue<@Nullable ResultDiff> difference() {
        return difference;
    }

    ObservableValue<Boolean> busy() {
        return refresh.busy();
    }

    /** The result that the displayed one is compared with. */
    RunModel.@Nullable EnvironmentResponse other() {
        Pin pinned = pin.get();
        if (!withPinned.get()) {
            return run.getValue().previous().getValue();
        }
        return pinned == null
                ? null
                : new RunModel.EnvironmentResponse(pinned.reply().response(), pinned.environment());
    }

    void pinShown() {
        ReceivedResponse shown = run.getValue().shown().getValue();
        if (shown != null) {
            pin.set(new Pin(
                    run.getValue().tab().title().getValue(),
                    run.getValue().environment().getValue(),
                    shown));
        }
    }

    private void compare(boolean anew) {

        ReceivedResponse now = run.getValue().shown().getValue();
        RunModel.EnvironmentResponse before = other();
        if (anew || now == null) {
            refresh.cancel();
            difference.set(null);
        }
        if (open.get() && now != null && before != null) {
            refresh.soon(() -> ResultDiff.between(before.response().json(), now.json()));
        }
    }
}
