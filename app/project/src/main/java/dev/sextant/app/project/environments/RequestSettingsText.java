package dev.sextant.app.project.environments;

import dev.sextant.app.project.yaml.ValueTree;
import dev.sextant.app.project.yaml.Yaml;
import dev.sextant.client.ClientException;
import dev.sextant.core.source.Source;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Reads and edits the YAML of an operation's or a folder's request settings. Comments and order stay as they are. */
public final class RequestSettingsText {
    private RequestSettingsText() {}

    /** Throws for a text that cannot be used, and names the line. */
    public static Environment read(String name, String yaml) {
        return new Environment(
                "",
                yaml.isBlank()
                        ? ValueTree.EMPTY
                        : SettingsLayer.parse(name, Optional.empty(), new Source(name, yaml))
                                .tree());
    }

    /** No settings, for a text that cannot be used. */
    public static Environment readLeniently(String yaml) {
        try {
            return read("", yaml);
        } catch (ClientException reportedByTheRun) {
            return Environment.named("");
        }
    }

    /** Throws for settings that {@link #read} would refuse once they are written. */
    public static void requireUsable(String name, Environment settings) {
        SettingsCheck.ofRequest(
                new SettingsLayer(name, settings.tree(), Optional.empty(), () -> new Source(name, ""), List.of()));
    }

    public static String write(String name, String yaml, Environment wanted) {
        String text = Yaml.updateKeepingNulls(new Source(name, yaml), wanted.tree(), Environment.HEADERS);
        return text.isBlank() ? "" : text;
    }

    public static String edit(String name, String yaml, UnaryOperator<Environment> change) {
        return write(name, yaml, change.apply(read(name, yaml)));
    }
}
