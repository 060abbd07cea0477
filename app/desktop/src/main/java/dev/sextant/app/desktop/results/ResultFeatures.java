package dev.sextant.app.desktop.results;

import dev.sextant.app.desktop.results.captures.CaptureSetup;
import dev.sextant.app.desktop.results.details.DetailsController;
import dev.sextant.app.desktop.results.frame.ResultController;
import dev.sextant.app.desktop.results.run.PollController;
import dev.sextant.app.desktop.results.run.RunController;
import dev.sextant.app.desktop.results.run.SchemaRefetchOffer;
import dev.sextant.app.desktop.results.tests.TestsController;
import dev.sextant.app.desktop.results.view.ResultViewContext;
import dev.sextant.app.desktop.state.AppState;
import dev.sextant.app.desktop.state.runs.RunModel;

/** Adds the Run button and the panes of a result to the window. */
public final class ResultFeatures {
    private ResultFeatures() {}

    public static void addTo(AppState state) {
        ResultViewContext context =
                new ResultViewContext(state.shell.commands(), state.exporter, state.threads, new CaptureSetup(state));
        new RunController(state.tabs, state.runs).addTo(state.shell);
        new ResultController(state, state.connection.label(), context).addTo(state.shell);
        PollController.addTo(state);
        new TestsController(state).addToWindow();
        state.runs.currentProperty().flatMap(RunModel::shown).subscribe((before, shown) -> {
            if (shown != null && !shown.response().hasData()) {
                SchemaRefetchOffer.consider(state, shown.response());
            }
        });
        new DetailsController(state).addTo(state.shell);
    }
}
