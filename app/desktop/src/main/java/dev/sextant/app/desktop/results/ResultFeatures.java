package dev.sextant.app.desktop.results;

import dev.sextant.app.desktop.results.captures.CaptureSetup;
import dev.sextant.app.desktop.results.details.DetailsController;
import dev.sextant.app.desktop.results.frame.ResultController;
import dev.sextant.app.desktop.results.run.RunController;
import dev.sextant.app.desktop.results.view.ResultViewContext;
import dev.sextant.app.desktop.state.AppState;

/** Adds the Run button and the panes of a result to the window. */
public final class ResultFeatures {
    private ResultFeatures() {}

    public static void addTo(AppState state) {
        ResultViewContext context =
                new ResultViewContext(state.shell.commands(), state.exporter, state.threads, new CaptureSetup(state));
        new RunController(state.tabs, state.runs).addTo(state.shell);
        new ResultController(state.tabs, state.runs, state.connection.label(), context, state.prompts, state.jobs)
                .addTo(state.shell);
        new DetailsController(state.details, state.runs, state.files).addTo(state.shell);
    }
}
