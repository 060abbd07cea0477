package dev.sextant.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.app.project.secrets.Secrets;
import dev.sextant.app.storage.SystemKeychain;
import dev.sextant.peers.ChildJvm;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Against GNOME's keyring, on a bus and in a home of the test's own. */
@Tag("interop")
@EnabledOnOs(OS.LINUX)
class SecretServiceTest {
    @TempDir
    Path folder;

    /** Stores a secret, or reads and deletes it. */
    static final class KeychainUser {
        private KeychainUser() {}

        public static void main(String[] arguments) {
            Secrets.Key key = new Secrets.Key("/shop", "staging", "token");
            Secrets secrets = new Secrets(new SystemKeychain());
            if (arguments[0].equals("write")) {
                secrets.put(key, "first");
                System.out.println(secrets.put(key, "sécond 🙂"));
            } else {
                System.out.println(secrets.get(key).equals(Optional.of("sécond 🙂")) + " "
                        + secrets.where(new Secrets.Key("/shop", "live", "token")));
                secrets.remove(key);
                System.out.println(secrets.where(key));
            }
            System.exit(0);
        }
    }

    @Test
    void aSecretOutlastsItsProcess() throws Exception {
        String script = "printf pass | gnome-keyring-daemon --foreground --unlock --components=secrets >&2 & daemon=$!;"
                + " until dbus-send --session --print-reply --dest=org.freedesktop.DBus / org.freedesktop.DBus.NameHasOwner"
                + " string:org.freedesktop.secrets | grep -q true; do kill -0 $daemon || exit; done;"
                + " \"$@\" write; \"$@\" read; kill $daemon";

        assertThat(run("dbus-run-session", "--", "sh", "-c", script, "sh"))
                .isEqualTo("IN_KEYCHAIN\ntrue NOWHERE\nNOWHERE\n");
    }

    @Test
    void withoutAServiceItLastsUntilExit() throws Exception {
        assertThat(run("sh", "-c", "\"$@\" write", "sh")).isEqualTo("UNTIL_EXIT\n");
    }

    private String run(String... wrapper) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.concat(Stream.of(wrapper), ChildJvm.command(folder, KeychainUser.class).stream())
                                .toList())
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().keySet().retainAll(Set.of("PATH"));
        builder.environment()
                .putAll(Map.of(
                        "HOME", folder.toString(),
                        "XDG_RUNTIME_DIR", folder.toString(),
                        "DBUS_SESSION_BUS_ADDRESS", "unix:path=" + folder.resolve("no-bus")));
        return new String(builder.start().getInputStream().readAllBytes(), UTF_8);
    }
}
