package dev.sextant.app.desktop.results.frame;

import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.commands.Commands;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Notice;
import dev.sextant.app.desktop.state.environments.SettingsHint;
import dev.sextant.app.desktop.state.runs.ErrorLocator;
import dev.sextant.app.desktop.state.runs.PagingModel;
import dev.sextant.app.desktop.state.runs.ReceivedResponse;
import dev.sextant.app.desktop.state.runs.RunModel;
import dev.sextant.app.project.environments.FileLine;
import dev.sextant.app.project.placeholders.UnknownPlaceholder;
import dev.sextant.app.results.UnitFormatter;
import dev.sextant.client.ClientException;
import dev.sextant.client.ResponseError;
import dev.sextant.client.ResponseEvent;
import dev.sextant.client.json.JsonException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the result pane says when there is a failure, or no response to show. */
final class ResultNotices {
    private ResultNotices() {}

    static @Nullable Notice of(RunModel run, ResultViewKind viewKind, Commands commands) {
        Throwable failure = run.failure().getValue();
        if (failure != null) {
            return of(failure, run, commands);
        }
        PagingModel.Status pages = run.paging().status().getValue();
        if (pages.failure() != null) {
            return Notice.failure(
                    Messages.text("pages.failed", pages.pages() + 1),
                    Messages.cause(pages.failure()),
                    Notice.Action.of("action.retry", () -> commands.run(CommandId.NEXT_PAGE)));
        }
        if (run.shown().getValue() != null) {
            return null;
        }
        if (run.events().counts().getValue().received() > 0) {
            return viewKind.showsOneEvent() ? null : Notice.hint(Messages.text("events.noneListed"), "");
        }
        ResponseEvent.Progress progress = run.progress().getValue();
        return switch (run.state().getValue()) {
            case IDLE ->
                Notice.hint(
                        Messages.text("result.none"), Messages.text("result.none.detail", CommandId.RUN.keysText()));
            case WAITING, PAGING ->
                progress == null
                        ? Notice.hint(Messages.text("result.pending"), "")
                        : Notice.hint(Messages.text("result.receiving"), UnitFormatter.progress(progress));
            case LISTENING, RECONNECTING ->
                Notice.hint(Messages.text("result.listening"), Messages.text("result.listening.detail"));
            case DONE, STOPPED, FAILED ->
                Notice.hint(Messages.text("result.nothing"), "", Notice.Action.of("action.runAgain", run::run));
        };
    }

    /** What the user should know although there may be a result; empty if there is nothing. */
    static String advice(RunModel run) {
        ResponseEvent.Interrupted lost = run.interruption().getValue();
        if (lost != null) {
            return Messages.text(
                    "result.reconnecting.detail",
                    lost.cause().getMessage(),
                    Math.max(1, Math.round(lost.retryIn().toMillis() / 1e3)));
        }
        if (run.paging().status().getValue().phase() == PagingModel.Phase.STUCK) {
            return Messages.text("pages.stuck");
        }
        boolean cutShort = !run.isSubscription()
                && run.shown().getValue() != null
                && run.state().getValue() == RunModel.RunState.STOPPED;
        return cutShort ? Messages.text("result.cutShort") : run.advice().getValue();
    }

    /** One line on the errors of the displayed response, to go above its data; empty if there are none. */
    static String errors(RunModel run) {
        ReceivedResponse reply = run.shown().getValue();
        List<ResponseError> errors =
                reply == null ? List.of() : reply.response().errors();
        return errors.isEmpty()
                ? ""
                : Messages.text(
                        "errors.line",
                        errors.size(),
                        Messages.shortened(errors.get(0).message()).replaceAll("\\s+", " "));
    }

    private static Notice of(Throwable failure, RunModel run, Commands commands) {
        if (failure instanceof JsonException error) {
            return Notice.failure(
                    Messages.text("result.badVariables"),
                    error.getMessage(),
                    Notice.Action.of("action.goToError", () -> {
                        commands.run(CommandId.VARIABLES);
                        ErrorLocator.reveal(run, error);
                    }));
        }
        Notice.Action again = Notice.Action.of("action.runAgain", run::run);
        if (!(failure instanceof ClientException known)) {
            return Notice.failure(Messages.text("unexpected"), Messages.cause(failure), again);
        }
        Optional<FileLine> line = FileLine.behind(known);
        if (line.isPresent()) {
            return Notice.failure(
                    known.getMessage(), known.advice(), commands.action(CommandId.GO_TO_FAILED_LINE), again);
        }
        Notice.Action endpoint = Notice.Action.of("action.editEndpoint", () -> commands.run(CommandId.ENTER_ENDPOINT));
        Notice.Action headers = Notice.Action.of("action.editHeaders", () -> commands.run(CommandId.HEADERS));
        Notice.Action settings = commands.action(SettingsHint.settingsFor(known));
        List<Notice.Action> waysOut = switch (known.kind()) {
            case UNKNOWN_HOST, UNREACHABLE -> List.of(again, endpoint);
            case TLS -> List.of(again, endpoint, settings);
            case REJECTED -> List.of(again, settings, headers);
            case NOT_GRAPHQL -> List.of(again, endpoint, headers);
            default -> UnknownPlaceholder.caused(known) ? List.of(again, settings) : List.of(again);
        };
        return new Notice(Notice.Tone.FAILURE, known.getMessage(), known.advice(), waysOut);
    }
}
