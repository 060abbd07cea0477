package dev.sextant.app.desktop.state.runs;

import dev.sextant.app.run.SelectedOperation;
import dev.sextant.client.Response;

/**
 * A run from the history.
 *
 * @param environment the name of the environment where it ran
 * @param ranHere whether that is where operations run now, so that further pages may be joined to it
 */
public record RestoredRun(SelectedOperation operation, Response response, String environment, boolean ranHere) {}
