package dev.sextant.app.cli;

import dev.sextant.app.workspace.Api;
import dev.sextant.app.workspace.Target;
import dev.sextant.app.workspace.connection.ConnectionSettings;
import dev.sextant.app.workspace.connection.Setting;
import dev.sextant.client.ClientException;
import dev.sextant.client.Endpoint;
import dev.sextant.client.adapter.Session;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how to reach a SOURCE or an endpoint. */
final class SourceOptions {
    static final String SOURCE_HELP = "An SDL or introspection JSON file, a folder of SDL files, a URL, or \"sample\".";

    private static final double DEFAULT_SECONDS = 60;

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

    @ArgGroup(validate = false, heading = "%nAuthentication:%n")
    AuthOptions auth = new AuthOptions();

    @ArgGroup(validate = false, heading = "%nCertificates and proxies:%n")
    NetworkOptions network = new NetworkOptions();

    Duration timeout() {
        double given = Objects.requireNonNullElse(seconds, DEFAULT_SECONDS);
        if (!(given > 0)) {
            throw ClientException.invalidInput("--timeout must be more than 0 seconds.", "");
        }
        return Duration.ofMillis((long) Math.ceil(given * 1_000));
    }

    /** What was given, and nothing that was not, so that it can override an environment. */
    ConnectionSettings settings(Terminal terminal) {
        Flags flags = new Flags()
                .text(
                        Setting.TIMEOUT,
                        seconds == null
                                ? null
                                : BigDecimal.valueOf(timeout().toMillis(), 3).toPlainString())
                .on(Setting.GET, get)
                .on(Setting.APQ, persisted)
                .json(Setting.EXTENSIONS, extensions, terminal);
        auth.addTo(flags);
        network.addTo(flags);
        return flags.toSettings(header.headers());
    }

    Api open(String source, Terminal terminal) {
        return Api.open(target(source, terminal));
    }

    Target target(String source, Terminal terminal) {
        Target target = Target.parse(source, header.headers());
        return target instanceof Target.Remote
                ? server(settings(terminal).with(Setting.ENDPOINT, source).toEndpoint(Flags.AS_TYPED), terminal)
                : target;
    }

    /** The server, with cookies and tokens that last as long as the command. */
    static Target.Remote server(Endpoint endpoint, Terminal terminal) {
        return new Target.Remote(endpoint, terminal.masking(new Session(page -> SystemBrowser.show(page, terminal))));
    }
}
