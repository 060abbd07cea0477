package dev.sextant.app.storage;

import dev.sextant.app.project.secrets.Keychain;
import dev.sextant.app.project.secrets.Secrets;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * What Sextant keeps for one user, outside any workspace.
 *
 * @param settings how the user likes the window
 * @param log Sextant's internal errors
 * @param database the file with the tabs, the history and the cached schemas
 * @param secrets those in the keychain, and those that last until exit
 * @param process the environment variables
 */
public record UserData(
        UserSettings settings, ErrorLog log, Path database, Secrets secrets, Map<String, String> process) {
    /** The user data in a folder, which is made when something is first written. It has no keychain. */
    public static UserData in(Path folder) {
        return in(folder, Keychain.NONE, Map.of());
    }

    public static UserData in(Path folder, Keychain keychain, Map<String, String> process) {
        Secrets secrets = new Secrets(keychain);
        return new UserData(
                UserSettings.read(folder.resolve("settings.properties")),
                new ErrorLog(folder.resolve("sextant.log"), secrets.redactor()),
                folder.resolve("sextant.db"),
                secrets,
                process);
    }

    /** The data of the user who runs this process. */
    public static UserData ofUser() {
        Map<String, String> process = System.getenv();
        return in(
                folder(process, System.getProperty("os.name"), Path.of(System.getProperty("user.home"))),
                "off".equals(process.get("SEXTANT_KEYCHAIN")) ? Keychain.NONE : new SystemKeychain(),
                process);
    }

    /** Saves the settings. A failure is only logged: it must not keep the window from closing. */
    public void saveSettings() {
        try {
            settings.save();
        } catch (IOException e) {
            log.record(e);
        }
    }

    /** Worked out here, since the usual library starts PowerShell for it on Windows, and the window waits for this. */
    static Path folder(Map<String, String> environment, String system, Path user) {
        Function<String, Optional<Path>> variable = name -> Optional.ofNullable(environment.get(name))
                .filter(value -> !value.isEmpty())
                .map(Path::of);
        Path usual;
        if (system.startsWith("Windows")) {
            usual = variable.apply("APPDATA")
                    .orElse(user.resolve("AppData/Roaming"))
                    .resolve("Sextant");
        } else if (system.startsWith("Mac")) {
            usual = user.resolve("Library/Application Support/Sextant");
        } else {
            Path unset = variable.apply("HOME").orElse(user).resolve(".local/share");
            usual = variable.apply("XDG_DATA_HOME")
                    .filter(Path::isAbsolute)
                    .orElse(unset)
                    .resolve("sextant");
        }
        return variable.apply("SEXTANT_HOME").orElse(usual);
    }
}
