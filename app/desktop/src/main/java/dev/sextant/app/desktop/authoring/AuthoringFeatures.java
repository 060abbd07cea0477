package dev.sextant.app.desktop.authoring;

import dev.sextant.app.desktop.authoring.builder.BuilderController;
import dev.sextant.app.desktop.authoring.copy.CopyAsController;
import dev.sextant.app.desktop.authoring.editor.EditorController;
import dev.sextant.app.desktop.authoring.editor.TabStrip;
import dev.sextant.app.desktop.authoring.problems.ProblemsController;
import dev.sextant.app.desktop.authoring.uploads.UploadsController;
import dev.sextant.app.desktop.authoring.variables.VariablesController;
import dev.sextant.app.desktop.platform.editor.FontZoom;
import dev.sextant.app.desktop.platform.editor.WordWrap;
import dev.sextant.app.desktop.platform.shell.EditCommands;
import dev.sextant.app.desktop.platform.shell.Shell;
import dev.sextant.app.desktop.state.AppState;
import dev.sextant.app.desktop.state.FeatureLinks;
import dev.sextant.core.schema.SchemaElement;

/** Makes the features that compose operations, and adds them to the window. */
public final class AuthoringFeatures {
    private final EditorController editor;
    private final BuilderController builder;

    public AuthoringFeatures(AppState state, FeatureLinks links) {
        Shell shell = state.shell;
        TabStrip strip = new TabStrip(state);
        strip.addTo(shell.commands());
        editor = new EditorController(
                state.tabs, state.files, strip.root(), shell, links::showDocs, links::importTab, state.threads);
        editor.addTo(shell);
        builder = new BuilderController(
                state.tabs,
                state.schemas,
                links::showDocs,
                state.prompts::browse,
                state.user.settings(),
                state.threads);
        builder.addTo(shell);
        new VariablesController(state.tabs, state.placeholders, state.threads).addTo(shell);
        new ProblemsController(state.problems).addTo(shell);
        new UploadsController(state).addTo(shell);
        new FontZoom(shell.root(), state.user.settings()).addTo(shell.commands());
        new WordWrap(shell.root(), state.user.settings()).addTo(shell.commands());
        new EditCommands(
                        () -> shell.root().getScene().getFocusOwner(),
                        () -> editor.editor().area())
                .addTo(shell.commands());
        shell.addBar("tabSecrets", state.tabSecrets.notice());
        editor.addToStrip(new CopyAsController(state, state::nextRun).addTo(shell.commands()));
    }

    public void addToOperation(SchemaElement element) {
        builder.add(element);
    }

    public void focusEditor() {
        editor.focus();
    }
}
