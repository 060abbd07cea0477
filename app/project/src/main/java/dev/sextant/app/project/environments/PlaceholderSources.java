package dev.sextant.app.project.environments;

import dev.sextant.app.project.files.ProjectFolder;
import dev.sextant.app.project.secrets.Secrets;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * The sources from which an environment's placeholders and paths are resolved.
 *
 * @param folder empty outside a workspace, where all that there is was typed by the user
 * @param given secrets that come before those of the keychain, by their names
 */
public record PlaceholderSources(
        Optional<ProjectFolder> folder,
        Secrets secrets,
        Map<String, String> process,
        Function<String, Optional<String>> given) {
    /** Outside any folder. */
    public static PlaceholderSources ofUser(Secrets secrets, Map<String, String> process) {
        return new PlaceholderSources(Optional.empty(), secrets, process, name -> Optional.empty());
    }

    /** With secrets also from environment variables, as a command has them. */
    public PlaceholderSources withSecretsFromProcess() {
        return new PlaceholderSources(
                folder,
                secrets,
                process,
                name -> Optional.ofNullable(
                                process.getOrDefault("SEXTANT_SECRET_" + name, process.get(variableOf(name))))
                        .filter(value -> !value.isEmpty()));
    }

    /** The environment variable that gives a secret to a command. */
    static String variableOf(String secret) {
        return "SEXTANT_SECRET_" + secret.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "_");
    }

    /** What the history and the keychain know the workspace by. */
    public String workspaceKey() {
        return folder.map(each -> each.root().toString()).orElse("");
    }

    public Secrets.Key key(String environment, String secret) {
        return new Secrets.Key(workspaceKey(), environment, secret);
    }

    void requireTrust(String deed) {
        folder.ifPresent(each -> each.requireTrust(deed));
    }

    /** A secret that was given to the command, or else the one in the keychain. */
    Optional<String> findSecret(String environment, String name) {
        return given.apply(name).or(() -> secrets.get(key(environment, name)));
    }
}
