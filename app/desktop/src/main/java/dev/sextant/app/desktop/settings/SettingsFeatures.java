package dev.sextant.app.desktop.settings;

import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.settings.connection.ConnectionPanelController;
import dev.sextant.app.desktop.settings.connection.ConnectionToolbar;
import dev.sextant.app.desktop.settings.environments.CurrentValuesController;
import dev.sextant.app.desktop.settings.environments.EnvironmentsController;
import dev.sextant.app.desktop.settings.requests.HeadersController;
import dev.sextant.app.desktop.settings.requests.RequestSettingsController;
import dev.sextant.app.desktop.state.AppState;
import dev.sextant.app.desktop.state.FeatureLinks;
import java.nio.file.Path;
import javafx.scene.control.MenuButton;

/** Makes the features that edit the connection and the environments, and adds them to the window. */
public final class SettingsFeatures {
    private final AppState state;
    private final ConnectionToolbar toolbar;
    private final RequestSettingsController requestSettings;

    public SettingsFeatures(AppState state, FeatureLinks links) {
        this.state = state;
        new EnvironmentsController(state, state.schemas::follow).addTo(state.shell.commands());
        toolbar = new ConnectionToolbar(state, links::importText);
        toolbar.addTo(state.shell, this::save);
        requestSettings = new RequestSettingsController(state);
        new CurrentValuesController(state).addTo(state.shell.commands());
        new HeadersController(state).addTo(state.shell, this::save);
        new ConnectionPanelController(state).addTo(state.shell);
    }

    /** The toolbar's menu of what can be opened, for others to fill. */
    public MenuButton sourceMenu() {
        return toolbar.sourceMenu();
    }

    public void editFolderSettings(Path folder) {
        requestSettings.editFolder(folder);
    }

    /** What Save does where the connection is typed: it saves that, if it was edited, and otherwise the tab as usual. */
    private void save() {
        if (state.workspace.edited().getValue()) {
            state.shell.commands().run(CommandId.SAVE_ENVIRONMENTS);
        } else {
            state.files.save(state.tabs.current());
        }
    }
}
