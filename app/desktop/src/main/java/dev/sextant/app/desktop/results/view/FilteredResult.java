package dev.sextant.app.desktop.results.view;

import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.state.runs.ReceivedResponse;
import dev.sextant.app.desktop.state.runs.RunModel;
import dev.sextant.app.results.ResultFilter;
import dev.sextant.client.ClientException;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** One tab's result with the filter that has been typed for it. The filter stays from one run to the next. */
public final class FilteredResult {
    private final RunModel run;
    private final StringProperty typed = new SimpleStringProperty("");
    private final StringProperty error = new SimpleStringProperty("");
    private final ObjectProperty<ResultFilter> filter = new SimpleObjectProperty<>(ResultFilter.NONE);
    private final ObjectProperty<@Nullable Subject> subject = new SimpleObjectProperty<>();

    private String mistake = "";

    /** A response, and what to leave of it. A subscription's filter chooses among its events and leaves each whole. */
    public record Subject(ReceivedResponse reply, ResultFilter filter) {}

    public FilteredResult(RunModel run) {
        this.run = run;
        typed.subscribe(text -> {
            try {
                filter.set(text.isBlank() ? ResultFilter.NONE : ResultFilter.parse(text));
                mistake = "";
            } catch (ClientException e) {
                mistake = e.getMessage();
            }
            error.set(mistake);
        });
        filter.subscribe(run.events()::filterBy);
        filter.subscribe(now -> update());
        run.shown().subscribe(now -> update());
    }

    public RunModel run() {
        return run;
    }

    public StringProperty typed() {
        return typed;
    }

    /** What is wrong with the typed filter, or why it could not be applied; empty if nothing is. */
    public ObservableValue<String> error() {
        return error;
    }

    /** The last typed filter that could be read. */
    public ObservableValue<ResultFilter> filter() {
        return filter;
    }

    public ObservableValue<@Nullable Subject> subject() {
        return subject;
    }

    /** Tells the user why a view could not be worked out. */
    public void report(Throwable failure) {
        error.set(Messages.cause(failure));
    }

    private void update() {
        error.set(mistake);
        ReceivedResponse reply = run.shown().getValue();
        subject.set(reply == null ? null : new Subject(reply, run.isSubscription() ? ResultFilter.NONE : filter.get()));
    }
}
