package dev.sextant.app.desktop.statusbar;

import dev.sextant.app.desktop.platform.toolkit.BackgroundJobs;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.state.runs.RunModel;
import dev.sextant.app.desktop.state.schema.SchemaModel;
import dev.sextant.app.desktop.state.tabs.PerTab;
import dev.sextant.app.desktop.state.tabs.TabsModel;
import dev.sextant.app.results.UnitFormatter;
import dev.sextant.app.run.LoadedApi;
import dev.sextant.client.ResponseEvent;
import java.time.Instant;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.StringBinding;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** The texts of the status bar. */
public final class StatusModel {
    private final SchemaModel schemas;
    private final PerTab<RunModel> runs;
    private final BackgroundJobs jobs;
    private final ObservableValue<ResponseEvent.@Nullable Progress> progress;
    private final StringBinding schema;
    private final StringBinding activity;
    private final StringBinding caret;

    public StatusModel(SchemaModel schemas, TabsModel tabs, PerTab<RunModel> runs, BackgroundJobs jobs) {
        this.jobs = jobs;
        progress = runs.currentProperty().flatMap(RunModel::progress);
        this.schemas = schemas;
        this.runs = runs;
        schema = Bindings.createStringBinding(this::describeSchema, schemas.api(), schemas.loading());
        ObservableValue<RunModel.RunState> state = runs.currentProperty().flatMap(RunModel::state);
        activity = Bindings.createStringBinding(
                () -> describeActivity(
                        state.getValue(), progress.getValue(), jobs.activity().getValue()),
                schemas.loading(),
                state,
                progress,
                jobs.activity());
        ObservableValue<String> text =
                tabs.currentProperty().flatMap(tab -> tab.operation().textProperty());
        ObservableValue<Number> offset =
                tabs.currentProperty().flatMap(tab -> tab.operation().caretProperty());
        caret = Bindings.createStringBinding(
                () -> position(text.getValue(), offset.getValue().intValue()), text, offset);
    }

    public ObservableValue<String> schema() {
        return schema;
    }

    public ObservableValue<String> warnings() {
        return schemas.warnings().map(all -> all.isEmpty() ? "" : Messages.text("status.warnings", all.size()));
    }

    /** What is being waited for; empty if nothing is. */
    public ObservableValue<String> activity() {
        return activity;
    }

    /** How much of a response has come, from 0 to 1; negative if that is not known. */
    public ObservableValue<Double> share() {
        return progress.map(now -> now.total().orElse(0) > 0
                        ? (double) now.bytes() / now.total().getAsLong()
                        : -1)
                .orElse(-1.0);
    }

    /** How the last job has ended. */
    public StringProperty statusMessage() {
        return jobs.statusMessage();
    }

    public ObservableValue<String> caret() {
        return caret;
    }

    /** Cancels what {@link #activity()} names. */
    public void cancel() {
        if (schemas.loading().getValue() != null) {
            schemas.cancelLoading();
        } else if (!jobs.activity().getValue().isEmpty()) {
            jobs.cancel();
        } else {
            runs.current().stop();
        }
    }

    private String describeSchema() {
        LoadedApi api = schemas.api().getValue();
        if (api == null) {
            return Messages.text(schemas.loading().getValue() == null ? "status.noSchema" : "status.schemaPending");
        }
        long types =
                api.schema().types().stream().filter(type -> !type.isBuiltIn()).count();
        String state = Messages.text("status.schema", types, api.target().name());
        Instant cached = schemas.cachedSince().getValue();
        return cached == null ? state : Messages.text("status.cached", state, cached.toEpochMilli());
    }

    private String describeActivity(RunModel.RunState state, ResponseEvent.@Nullable Progress received, String job) {
        String loading = schemas.loading().getValue();
        if (loading != null) {
            return Messages.text("status.loading", loading);
        }
        if (!job.isEmpty()) {
            return job;
        }
        return switch (state) {
            case WAITING ->
                received == null
                        ? Messages.text("status.running")
                        : Messages.text("status.receiving", UnitFormatter.progress(received));
            case PAGING -> Messages.text("status.paging");
            default -> "";
        };
    }

    private static String position(String text, int caret) {
        int offset = Math.min(caret, text.length());
        int line = 1;
        int lineStart = 0;
        for (int at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', lineStart)) {
            line++;
            lineStart = at + 1;
        }
        return Messages.text("position", line, offset - lineStart + 1);
    }
}
