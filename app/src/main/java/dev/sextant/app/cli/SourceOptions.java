package dev.sextant.app.cli;

import dev.sextant.app.workspace.Api;
import dev.sextant.app.workspace.Target;
import dev.sextant.client.ClientException;
import dev.sextant.client.Endpoint;
import java.time.Duration;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how to reach a SOURCE or an endpoint. */
final class SourceOptions {
    static final String SOURCE_HELP = "An SDL or introspection JSON file, a folder of SDL files, a URL, or \"sample\".";

    @Mixin
    HeaderOption header;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "Time allowed for a whole response, or for a subscription to be accepted. Default: 60.")
    double seconds = 60;

    Duration timeout() {
        if (!(seconds > 0)) {
            throw new ClientException(ClientException.Kind.INVALID_INPUT, "--timeout must be more than 0 seconds.", "");
        }
        return Duration.ofMillis((long) Math.ceil(seconds * 1_000));
    }

    Endpoint endpoint(String url) {
        return Endpoint.of(url).withHeaders(header.headers()).withTimeout(timeout());
    }

    Api open(String source) {
        Target target = Target.parse(source, header.headers());
        return Api.open(target instanceof Target.Remote ? new Target.Remote(endpoint(source)) : target);
    }
}
