package dev.sextant.app.project.environments;

import dev.sextant.app.project.files.ProjectFolder;
import dev.sextant.app.project.secrets.Secrets;
import dev.sextant.client.ClientException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * The sources from which an environment's placeholders and paths are resolved.
 *
 * @param folder empty outside a workspace, where all that there is was typed by the user
 * @param given secrets that come before those of the keychain, by their names
 * @param overrides values that come before all others, by the full names of their placeholders
 */
public record PlaceholderSources(
        Optional<ProjectFolder> folder,
        Secrets secrets,
        Map<String, String> process,
        Function<String, Optional<String>> given,
        Map<String, String> overrides,
        CommandOutputs commands) {
    /** Gives what the program of a {@code {{command.NAME}}} prints, or throws a {@code ClientException}. */
    @FunctionalInterface
    public interface CommandOutputs {
        String of(List<String> commandLine, PlaceholderSources sources);
    }

    public static PlaceholderSources of(Optional<ProjectFolder> folder, Secrets secrets, Map<String, String> process) {
        return new PlaceholderSources(
                folder, secrets, process, name -> Optional.empty(), Map.of(), (commandLine, sources) -> {
                    throw ClientException.invalidInput("No program may be run here.", "");
                });
    }

    public PlaceholderSources withOverrides(Map<String, String> values) {
        return new PlaceholderSources(folder, secrets, process, given, values, commands);
    }

    public PlaceholderSources withForkedSecrets() {
        return new PlaceholderSources(folder, secrets.fork(), process, given, overrides, commands);
    }

    public PlaceholderSources withCommands(CommandOutputs outputs) {
        return new PlaceholderSources(folder, secrets, process, given, overrides, outputs);
    }

    /** Outside any folder. */
    public static PlaceholderSources ofUser(Secrets secrets, Map<String, String> process) {
        return of(Optional.empty(), secrets, process);
    }

    /** With secrets also from environment variables, as a command has them. */
    public PlaceholderSources withSecretsFromProcess() {
        return new PlaceholderSources(
                folder,
                secrets,
                process,
                name -> Optional.ofNullable(
                                process.getOrDefault("SEXTANT_SECRET_" + name, process.get(variableOf(name))))
                        .filter(value -> !value.isEmpty()),
                overrides,
                commands);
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

    public void requireTrust(String deed) {
        folder.ifPresent(each -> each.requireTrust(deed));
    }
}
