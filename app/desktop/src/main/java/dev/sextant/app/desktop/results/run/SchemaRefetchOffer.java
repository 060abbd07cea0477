package dev.sextant.app.desktop.results.run;

import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Notice;
import dev.sextant.app.desktop.state.AppState;
import dev.sextant.app.desktop.state.runs.RunModel;
import dev.sextant.app.project.environments.Environment;
import dev.sextant.app.run.SelectedOperation;
import dev.sextant.app.run.ValidationRejection;
import dev.sextant.client.Response;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.validation.Validator;

/** Offers to fetch the schema again when the server rejects an operation that is valid here. */
public final class SchemaRefetchOffer {
    private SchemaRefetchOffer() {}

    /** For the response that the current tab has come to show. One from the history, or from another server, says nothing. */
    public static void consider(AppState state, Response response) {
        RunModel run = state.runs.current();
        SelectedOperation sent = run.sent().getValue();
        Schema schema = state.schemas.schema().getValue();
        Environment environment = state.environments.effective();
        boolean justCame = run.state().getValue().isActive() || run.polling().getValue();
        if (sent == null
                || schema == null
                || !justCame
                || environment.watchSchema().isPresent()
                || !state.connection.remote().getValue()
                || !run.environment().getValue().equals(state.connection.label().getValue())
                || !state.tabSettings
                        .applied()
                        .getValue()
                        .resolved()
                        .environment()
                        .endpoint()
                        .equals(environment.endpoint())) {
            return;
        }
        state.threads.inBackground(
                () -> ValidationRejection.isOne(response)
                        && sent.parsed().diagnostics().isEmpty()
                        && Validator.validate(schema, sent.parsed().document()).isEmpty(),
                outdated -> {
                    if (outdated && schema.equals(state.schemas.schema().getValue())) {
                        state.shell.announce(Notice.hint(
                                Messages.text("refetch.offer"),
                                Messages.text("refetch.offer.detail"),
                                Notice.Action.of("refetch.fetch", state.schemas::fetchAgain)));
                    }
                },
                state.user.log()::record);
    }
}
