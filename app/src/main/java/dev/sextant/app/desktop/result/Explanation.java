package dev.sextant.app.desktop.result;

import dev.sextant.app.desktop.command.Commands;
import dev.sextant.app.desktop.run.RunModel;
import dev.sextant.app.desktop.toolkit.Messages;
import dev.sextant.app.desktop.toolkit.Notice;
import dev.sextant.client.ClientException;
import dev.sextant.client.json.JsonException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the result pane says when there is a failure, or no reply to show. */
final class Explanation {
    private Explanation() {}

    static @Nullable Notice of(RunModel run, Commands commands) {
        Throwable failure = run.failure().getValue();
        if (failure != null) {
            return of(failure, run, commands);
        }
        if (run.shown().getValue() != null) {
            return null;
        }
        return switch (run.state().getValue()) {
            case IDLE ->
                Notice.hint(Messages.text("result.none"), Messages.text("result.none.detail", commands.keys("run")));
            case WAITING -> Notice.hint(Messages.text("result.pending"), "");
            case LISTENING -> Notice.hint(Messages.text("result.listening"), Messages.text("result.listening.detail"));
            case DONE, STOPPED, FAILED ->
                Notice.hint(Messages.text("result.nothing"), "", Notice.Action.of("action.runAgain", run::run));
        };
    }

    private static Notice of(Throwable failure, RunModel run, Commands commands) {
        if (failure instanceof JsonException fault) {
            return Notice.failure(
                    Messages.text("result.badVariables"),
                    fault.getMessage(),
                    Notice.Action.of("action.showPlace", () -> {
                        commands.run("variables");
                        run.reveal(fault);
                    }));
        }
        Notice.Action again = Notice.Action.of("action.runAgain", run::run);
        if (!(failure instanceof ClientException known)) {
            return Notice.failure(Messages.text("unexpected"), Messages.cause(failure), again);
        }
        Notice.Action endpoint = Notice.Action.of("action.editEndpoint", () -> commands.run("enterEndpoint"));
        Notice.Action headers = Notice.Action.of("action.editHeaders", () -> commands.run("headers"));
        List<Notice.Action> waysOut = switch (known.kind()) {
            case UNKNOWN_HOST, UNREACHABLE, TLS -> List.of(again, endpoint);
            case REJECTED, NOT_GRAPHQL -> List.of(again, endpoint, headers);
            default -> List.of(again);
        };
        return new Notice(Notice.Tone.FAILURE, known.getMessage(), known.advice(), waysOut);
    }
}
