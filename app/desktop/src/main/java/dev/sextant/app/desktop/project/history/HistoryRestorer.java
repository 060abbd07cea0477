package dev.sextant.app.desktop.project.history;

import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Notice;
import dev.sextant.app.desktop.state.AppState;
import dev.sextant.app.desktop.state.environments.ConnectionModel;
import dev.sextant.app.desktop.state.runs.HistoryModel;
import dev.sextant.app.desktop.state.runs.RestoredRun;
import dev.sextant.app.project.ProjectSnapshot;
import dev.sextant.app.project.environments.Environment;
import dev.sextant.app.project.environments.EnvironmentCredentials;
import dev.sextant.app.project.environments.RequestSettingsText;
import dev.sextant.app.project.files.OperationDocument;
import dev.sextant.app.project.yaml.ValueTree;
import dev.sextant.app.run.SelectedOperation;
import dev.sextant.app.storage.database.HistoryEntry;
import dev.sextant.app.storage.database.HistoryStore;
import dev.sextant.assist.shared.SharedFragments;
import dev.sextant.client.Body;
import dev.sextant.client.Response;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.error.Result;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.language.Parser;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Brings a run back: its request in a new tab, and its response beside it. Nothing is sent. */
public final class HistoryRestorer {
    private final AppState state;

    private record Restored(
            OperationDocument draft,
            SelectedOperation operation,
            Optional<Response> response,
            ValueTree connection,
            String wire) {}

    public HistoryRestorer(AppState state) {
        this.state = state;
    }

    void restore(HistoryModel history, HistoryEntry run) {
        Supplier<ProjectSnapshot> snapshot = state.tabs.snapshotNow();
        history.read(run, exchange -> prepare(run, exchange, snapshot.get()), restored -> show(run, restored));
    }

    /** The shared fragments come into the tab only if the workspace no longer has them as they were sent. */
    private static Restored prepare(HistoryEntry run, HistoryEntry.Exchange exchange, ProjectSnapshot snapshot) {
        HistoryEntry.Sent sent = exchange.sent();
        Parsed document = Parser.parse(sent.document());
        SharedFragments shared = snapshot.fragmentsFor(Optional.empty(), document);
        Result<String> today = shared.supplement(document);
        boolean same = today.isSuccess() && today.orThrow().equals(sent.fragments());
        String text = sent.document() + (same ? "" : sent.fragments());
        int start = SelectedOperation.find(Parser.parse(text), sent.operationName())
                .map(OperationDefinition::start)
                .orElse(0);
        return new Restored(
                new OperationDocument(sent.operationName(), text, sent.variables(), sent.settings(), Optional.empty()),
                SelectedOperation.atCaret(text, start).withFragments(shared),
                exchange.response()
                        .map(json -> Response.of(Body.of(json), run.elapsed()))
                        .map(response -> run.status() == 0 ? response : response.withStatus(run.status())),
                sent.connection(),
                sent.wire());
    }

    private void show(HistoryEntry run, Restored restored) {
        state.tabs.open(List.of(restored.draft()));
        if (!state.tabs.current().operation().text().equals(restored.draft().text())
                || !state.tabs
                        .current()
                        .variables()
                        .text()
                        .equals(restored.draft().variables())
                || !state.tabs
                        .current()
                        .settings()
                        .get()
                        .equals(restored.draft().settings())) {
            state.tabs.openUnsaved(List.of(restored.draft()));
        }
        int start = Optional.ofNullable(restored.operation().operation())
                .filter(operation -> operation.name() != null)
                .map(OperationDefinition::start)
                .orElse(0);
        state.tabs.current().operation().reveal(start, start);
        Environment then = new Environment(run.environment(), restored.connection());
        Environment now =
                EnvironmentCredentials.in(state.environments.current()).environment();
        boolean elsewhere = !run.environment().isEmpty()
                && RequestSettingsText.readLeniently(restored.draft().settings())
                        .endpoint()
                        .isBlank()
                && !(state.connection.remote().getValue()
                        && now.name().equals(then.name())
                        && now.connection().tree().means(then.connection().tree()));
        boolean here = run.environment().isEmpty() ? !state.connection.remote().getValue() : !elsewhere;
        String where = here
                ? state.connection.label().getValue()
                : run.environment().isEmpty()
                        ? Messages.text("environment.embedded")
                        : ConnectionModel.labelOf(then, true);
        restored.response()
                .ifPresent(response ->
                        state.runs.current().restore(new RestoredRun(restored.operation(), response, where, here)));
        state.details.current().showStored(restored.wire());
        String statusMessage = restored.response().isPresent()
                ? ""
                : Messages.text("history.noResponse", HistoryStore.MAX_RESPONSE_BYTES / 1_000_000);
        if (elsewhere) {
            state.shell.announce(Notice.hint(
                    Messages.text("history.elsewhere", then.endpoint(), then.name()),
                    statusMessage,
                    Notice.Action.of("history.useConnection", () -> use(then))));
        } else if (!statusMessage.isEmpty()) {
            state.shell.announce(Notice.hint(statusMessage, ""));
        }
    }

    private void use(Environment then) {
        state.environments.workspace().edit(sextantYaml -> {
            Environment known = sextantYaml.environment(then.name()).orElse(then);
            boolean same = EnvironmentCredentials.in(known)
                    .environment()
                    .connection()
                    .tree()
                    .means(then.connection().tree());
            return sextantYaml.with(
                    same
                            ? known
                            : known.withSettings(then.settings())
                                    .withProduction(known.isProduction() || then.isProduction()));
        });
        state.environments.choose(then.name());
        state.schemas.follow(false);
    }
}
