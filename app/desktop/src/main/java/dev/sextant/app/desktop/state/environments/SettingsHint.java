package dev.sextant.app.desktop.state.environments;

import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.project.placeholders.UnknownPlaceholder;
import dev.sextant.client.ClientException;

/** Which settings to open to fix a failed request. */
public final class SettingsHint {
    private SettingsHint() {}

    /** The command that opens those settings. */
    public static CommandId settingsFor(Throwable failure) {
        if (UnknownPlaceholder.caused(failure)) {
            return CommandId.EDIT_ENVIRONMENTS;
        }
        // The kind of failure does not tell a 401 from a 404; its advice does.
        return failure instanceof ClientException known && known.advice().contains("credentials")
                ? CommandId.AUTHENTICATION
                : CommandId.CONNECTION;
    }
}
