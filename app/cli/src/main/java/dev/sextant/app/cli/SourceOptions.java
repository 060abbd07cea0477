package dev.sextant.app.cli;

import dev.sextant.app.project.connection.ConnectionSetting;
import dev.sextant.app.project.connection.ConnectionSettings;
import dev.sextant.app.run.LoadedApi;
import dev.sextant.client.ClientException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how to reach a SOURCE or an endpoint. */
final class SourceOptions {
    static final String SOURCE_HELP =
            "An SDL or introspection JSON file, a folder of SDL files, a URL, env:NAME, git:REF:PATH, or \"sample\".";

    @Mixin
    HeaderOption header;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "Time allowed for a whole response, or for a subscription to be accepted. Default: 60.")
    @Nullable
    Double seconds;

    @Option(names = "--get", description = "Send queries by GET.")
    boolean get;

    @Option(names = "--apq", description = "Use automatic persisted queries.")
    boolean persisted;

    @Option(names = "--extensions", paramLabel = "JSON", description = "The request's extensions, or @FILE.")
    @Nullable
    String extensions;

    @Option(names = "--allow-commands", description = "Let the environment run the programs under its \"commands\".")
    boolean allowsCommands;

    @ArgGroup(validate = false, heading = "%nAuthentication:%n")
    AuthOptions auth = new AuthOptions();

    @ArgGroup(validate = false, heading = "%nCertificates and proxies:%n")
    NetworkOptions network = new NetworkOptions();

    private static Duration timeout(double given) {
        if (!(given > 0)) {
            throw ClientException.invalidInput("--timeout must be more than 0 seconds.", "");
        }
        return Duration.ofMillis((long) Math.ceil(given * 1_000));
    }

    /** What was given, and nothing that was not, so that it can override an environment. */
    ConnectionSettings settings(Terminal terminal) {
        ConnectionFlags flags = new ConnectionFlags()
                .text(
                        ConnectionSetting.TIMEOUT,
                        seconds == null
                                ? null
                                : BigDecimal.valueOf(timeout(seconds).toMillis(), 3)
                                        .toPlainString())
                .on(ConnectionSetting.GET, get)
                .on(ConnectionSetting.APQ, persisted)
                .json(ConnectionSetting.EXTENSIONS, extensions, terminal);
        auth.addTo(flags);
        network.addTo(flags);
        return flags.toSettings(header.headers());
    }

    /** Opens a SOURCE, with cookies and tokens of its own. An environment is one of the project around the PATHs. */
    LoadedApi open(String source, List<String> paths, Terminal terminal) {
        return LoadedApi.open(
                CommandProject.aroundFirstOf(paths, terminal, allowsCommands).source(source, settings(terminal)));
    }
}
