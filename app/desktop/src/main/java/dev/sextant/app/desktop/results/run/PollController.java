package dev.sextant.app.desktop.results.run;

import dev.sextant.app.desktop.platform.commands.Command;
import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.toolkit.Dialogs;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Notice;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.state.AppState;
import dev.sextant.app.desktop.state.runs.PollModel;
import dev.sextant.app.desktop.state.runs.RunModel;
import dev.sextant.app.run.SelectedOperation;
import dev.sextant.app.run.polling.QueryPoller;
import dev.sextant.assist.shared.SharedFragments;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/** Run Every N Seconds: the question for the interval, and the bar that stays while any tab polls. */
public final class PollController {
    private static final String INTERVAL_SETTING = "pollSeconds";
    private static final String FIRST_INTERVAL = "5";
    private static final int MOST_SECONDS = 86_400;

    private final AppState state;
    private final Map<RunModel, RunningPoll> polls = new LinkedHashMap<>();
    private final ObjectProperty<@Nullable Notice> bar = new SimpleObjectProperty<>();
    private boolean hasBar;

    private record RunningPoll(String title, int seconds, Subscription watching) {}

    private PollController(AppState state) {
        this.state = state;
    }

    public static void addTo(AppState state) {
        state.shell.commands().add(Command.of(CommandId.POLL, new PollController(state)::selectQuery));
    }

    private void selectQuery() {
        RunModel run = state.runs.current();
        SharedFragments shared = run.tab().analysis().getValue().shared();
        run.tab()
                .operation()
                .compute((text, caret) -> SelectedOperation.atCaret(text, caret).withFragments(shared), selected -> {
                    Optional<String> refusal = run.awaitsMutation()
                            ? Optional.of(Messages.text("poll.mutationUnderWay"))
                            : QueryPoller.refusalOf(selected);
                    refusal.ifPresentOrElse(
                            reason -> state.shell.announce(Notice.hint(Messages.text("poll.refused"), reason)),
                            () -> askForInterval(run, selected));
                });
    }

    private void askForInterval(RunModel run, SelectedOperation query) {
        TextField field =
                new TextField(state.user.settings().get(INTERVAL_SETTING).orElse(FIRST_INTERVAL));
        field.setId("pollSeconds");
        Label hint = Views.label(Messages.text("poll.seconds", query.title()), "form-hint");
        hint.setId("pollHint");
        field.setAccessibleText(hint.getText());
        VBox content = Views.styled(new VBox(field, hint), "name-dialog");
        Dialog<ButtonType> dialog =
                Dialogs.of(state.shell.root(), Messages.text("poll.title"), content, Messages.text("poll.start"));
        Dialogs.onConfirm(dialog, () -> {
            String typed = field.getText().strip();
            int seconds = typed.matches("\\d{1,5}") ? Integer.parseInt(typed) : 0;
            if (seconds < 1 || seconds > MOST_SECONDS) {
                hint.setText(Messages.text("poll.badSeconds", MOST_SECONDS));
                Views.state(hint, "failure", true);
                return;
            }
            dialog.close();
            state.user.settings().put(INTERVAL_SETTING, Integer.toString(seconds));
            if (state.tabs.all().contains(run.tab())) {
                start(run, query, seconds);
            }
        });
        dialog.show();
        field.requestFocus();
        field.selectAll();
    }

    private void start(RunModel run, SelectedOperation query, int seconds) {
        if (!hasBar) {
            hasBar = true;
            state.shell.addBar("polling", bar);
        }
        state.details.of(run.tab()).clear();
        new PollModel(run, state.nextRun(run.tab()), query, Duration.ofSeconds(seconds), state.questions, state.threads)
                .start(state.environments);
        Subscription watching = Subscription.combine(
                run.failure().subscribe((before, now) -> describe()),
                run.polling().subscribe((before, now) -> {
                    Optional.ofNullable(polls.remove(run))
                            .ifPresent(ended -> ended.watching().unsubscribe());
                    describe();
                }));
        polls.put(run, new RunningPoll(query.title(), seconds, watching));
        describe();
    }

    /** The bar is drawn again only when its words change, so that its button stays under the pointer. */
    private void describe() {
        if (polls.isEmpty()) {
            bar.set(null);
            return;
        }
        String title = Messages.text(
                "poll.bar",
                polls.values().stream()
                        .map(poll -> Messages.text("poll.every", poll.title(), poll.seconds()))
                        .collect(Collectors.joining(", ")));
        String failure = polls.keySet().stream()
                .flatMap(run -> Stream.ofNullable(run.failure().getValue()))
                .findFirst()
                .map(cause -> Messages.text("poll.failed", Messages.cause(cause).replace('\n', ' ')))
                .orElse("");
        Notice shown = bar.get();
        if (shown == null || !shown.title().equals(title) || !shown.detail().equals(failure)) {
            Notice.Action stop = Notice.Action.of(
                    "poll.stop", () -> List.copyOf(polls.keySet()).forEach(RunModel::stop));
            bar.set(failure.isEmpty() ? Notice.hint(title, "", stop) : Notice.failure(title, failure, stop));
        }
    }
}
