package dev.sextant.app.desktop.results.frame;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.sextant.app.desktop.platform.commands.Command;
import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.shell.Shell;
import dev.sextant.app.desktop.platform.toolkit.BackgroundJobs;
import dev.sextant.app.desktop.platform.toolkit.Exporter;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Notice;
import dev.sextant.app.desktop.platform.toolkit.Prompts;
import dev.sextant.app.desktop.results.json.ValueDialog;
import dev.sextant.app.desktop.results.view.FilteredResult;
import dev.sextant.app.desktop.results.view.ResultViewContext;
import dev.sextant.app.desktop.state.runs.PagingModel;
import dev.sextant.app.desktop.state.runs.ReceivedResponse;
import dev.sextant.app.desktop.state.runs.RunModel;
import dev.sextant.app.results.FilterMatches;
import dev.sextant.app.run.SelectedOperation;
import dev.sextant.client.json.JsonValue;
import dev.sextant.client.jsonpath.JsonPath;
import dev.sextant.client.text.AtomicFile;
import dev.sextant.core.ast.OperationKind;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;
import javafx.stage.Window;

/** The commands of the Result menu. They act on the current tab, and on the view that it was last shown in. */
final class ResultCommands {
    private static final int USUAL_PAGE_LIMIT = 100;

    private final ObservableValue<TabResultViews> tab;
    private final ObservableValue<ResultViewKind> viewKind;
    private final ResultViewContext viewContext;
    private final Prompts prompts;
    private final BackgroundJobs jobs;
    private final ObservableValue<RunModel> run;
    private final ObservableValue<Boolean> hasResult;
    private final IntegerProperty pageLimit = new SimpleIntegerProperty(USUAL_PAGE_LIMIT);

    ResultCommands(
            ObservableValue<TabResultViews> tab,
            ObservableValue<ResultViewKind> viewKind,
            ResultViewContext viewContext,
            Prompts prompts,
            BackgroundJobs jobs) {
        this.tab = tab;
        this.viewKind = viewKind;
        this.viewContext = viewContext;
        this.prompts = prompts;
        this.jobs = jobs;
        run = tab.map(TabResultViews::run);
        hasResult = run.flatMap(RunModel::shown).map(reply -> true).orElse(false);
    }

    /** How many more pages All Pages fetches at most. */
    IntegerProperty pageLimit() {
        return pageLimit;
    }

    void addTo(Shell shell) {
        addForValues(() -> shell.root().getScene().getWindow());
        ObservableValue<Boolean> inTable = Bindings.createBooleanBinding(
                () -> hasResult.getValue() && viewKind.getValue() == ResultViewKind.TABLE, hasResult, viewKind);
        add(CommandId.SORT_COLUMN, inTable, () -> tab.getValue().tablePane().sort());
        add(CommandId.HIDE_COLUMN, inTable, () -> tab.getValue().tablePane().hideColumn());
        add(CommandId.SHOW_COLUMNS, inTable, () -> tab.getValue().tablePane().showColumns());
        addForPages(shell);
        addForEvents();
        add(CommandId.EXPORT_RESULT, hasResult, () -> export(".json", json()));
        add(
                CommandId.EXPORT_CSV,
                hasResult,
                () -> export(".csv", tab.getValue().table().csv()));
        add(CommandId.EXPORT_LINES, hasResult, () -> export(".jsonl", lines()));
    }

    private void addForValues(Supplier<Window> window) {
        Exporter exporter = viewContext.exporter();
        addForValue(
                CommandId.COPY_VALUE,
                value -> exporter.copy(Exporter.contentOf(value), Messages.text("export.valueCopied")));
        addForValue(
                CommandId.COPY_PATH,
                value -> exporter.copy(JsonPath.textOf(value.path()), Messages.text("export.pathCopied")));
        addForValue(CommandId.CAPTURE_AS, viewContext.uses()::captureAs);
        addForValue(CommandId.USE_AS_BEARER, viewContext.uses()::useAsBearerToken);
        addForValue(CommandId.EXPECT_THIS, viewContext.uses()::expect);
        addForValue(CommandId.SHOW_WHOLE, value -> ValueDialog.show(value, window.get(), viewContext));
    }

    private void addForValue(CommandId id, Consumer<JsonValue> action) {
        add(
                id,
                hasResult,
                () -> tab.getValue()
                        .view(viewKind.getValue())
                        .selected()
                        .ifPresentOrElse(action, () -> jobs.statusMessage().set(Messages.text("value.noneSelected"))));
    }

    private void addForPages(Shell shell) {
        ObservableValue<PagingModel.Phase> phase =
                run.flatMap(each -> each.paging().status()).map(PagingModel.Status::phase);
        ObservableValue<Boolean> offered = phase.map(now -> now.canGoOn() || now == PagingModel.Phase.LACKING);
        add(CommandId.NEXT_PAGE, offered, () -> fetch(1, shell));
        add(CommandId.ALL_PAGES, offered, () -> fetch(pageLimit.get(), shell));
        add(CommandId.ADD_PAGING, phase.map(now -> now == PagingModel.Phase.LACKING), () -> {
            RunModel current = run.getValue();
            current.paging().complete(done -> {
                if (done) {
                    current.run();
                } else {
                    shell.announce(
                            Notice.failure(Messages.text("pages.notAdded"), Messages.text("pages.notAdded.detail")));
                }
            });
        });
    }

    private void fetch(int most, Shell shell) {
        PagingModel paging = run.getValue().paging();
        if (paging.status().getValue().phase() == PagingModel.Phase.LACKING) {
            shell.announce(Notice.hint(
                    Messages.text("pages.lacking"),
                    Messages.text("pages.lacking.detail"),
                    viewContext.commands().action(CommandId.ADD_PAGING)));
        } else {
            paging.fetch(most);
        }
    }

    private void addForEvents() {
        ObservableValue<Boolean> streams = run.flatMap(RunModel::sent)
                .map(selected -> selected.kind() == OperationKind.SUBSCRIPTION)
                .orElse(false);
        ObservableValue<RunModel.RunState> state = run.flatMap(RunModel::state);
        ObservableValue<Boolean> open = Bindings.createBooleanBinding(
                () -> streams.getValue() && state.getValue().isActive(), streams, state);
        add(
                CommandId.PAUSE_EVENTS,
                streams,
                () -> toggle(run.getValue().events().paused()));
        add(
                CommandId.FOLLOW_EVENTS,
                streams,
                () -> toggle(run.getValue().events().following()));
        add(CommandId.CLEAR_EVENTS, streams, () -> run.getValue().events().clear());
        add(CommandId.RECORD_EVENTS, open, () -> {
            RunModel current = run.getValue();
            if (current.recording().getValue() != null) {
                current.stopRecording();
                return;
            }
            prompts.placeToExport(fileName(".jsonl")).ifPresent(file -> {
                if (!current.record(file, cause -> viewContext.exporter().report("events.notRecorded", cause))) {
                    jobs.statusMessage().set(Messages.text("events.tooLate"));
                }
            });
        });
    }

    /** What the view shows: the events, the table's rows, the filter's matches, or else the response. */
    private AtomicFile.Content json() {
        if (run.getValue().isSubscription()) {
            return events("[\n  ", ",\n  ", "\n]\n");
        }
        if (viewKind.getValue() == ResultViewKind.TABLE) {
            return tab.getValue().table().json(false);
        }
        FilteredResult.Subject subject =
                requireNonNull(tab.getValue().filteredResult().subject().getValue());
        return out -> {
            JsonValue whole = subject.reply().json();
            (subject.filter().isEmpty()
                            ? whole
                            : FilterMatches.extract(subject.filter(), whole).json())
                    .writeTo(out, true);
            out.write('\n');
        };
    }

    private AtomicFile.Content lines() {
        return run.getValue().isSubscription()
                ? events("", "\n", "\n")
                : tab.getValue().table().json(true);
    }

    private AtomicFile.Content events(String first, String between, String last) {
        List<ReceivedResponse> events = run.getValue().events().listed().getValue();
        return out -> {
            out.write(first.getBytes(UTF_8));
            for (int i = 0; i < events.size(); i++) {
                out.write((i == 0 ? "" : between).getBytes(UTF_8));
                events.get(i).writeTo(out);
            }
            out.write(last.getBytes(UTF_8));
        };
    }

    private void export(String ending, AtomicFile.Content content) {
        viewContext.exporter().export(fileName(ending), content);
    }

    private String fileName(String ending) {
        SelectedOperation selected = run.getValue().sent().getValue();
        return (selected == null || selected.name().isEmpty() ? "result" : selected.name()) + ending;
    }

    private void add(CommandId id, ObservableValue<Boolean> enabled, Runnable action) {
        viewContext.commands().add(Command.of(id, action).enabledWhile(enabled));
    }

    private static void toggle(BooleanProperty flag) {
        flag.set(!flag.get());
    }
}
