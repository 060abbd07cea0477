package dev.sextant.app.cli;

import dev.sextant.client.ClientException;
import dev.sextant.client.Endpoint;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code run} that concern subscriptions. */
final class SubscriptionOptions {
    private static final List<String> PROTOCOLS = List.of("auto", "graphql-transport-ws");

    @Option(
            names = "--protocol",
            paramLabel = "P",
            completionCandidates = Protocols.class,
            description = "For subscriptions: auto (default) or graphql-transport-ws.")
    String protocol = "auto";

    @Option(
            names = "--ws-endpoint",
            paramLabel = "URL",
            description = "Where subscriptions go. Default: the endpoint, with ws or wss.")
    @Nullable
    String socketUrl;

    @Option(names = "--init-payload", paramLabel = "JSON", description = "The payload of connection_init, or @FILE.")
    @Nullable
    String initPayload;

    @Option(names = "--max-events", paramLabel = "N", description = "Stop a subscription after N events.")
    long maxEvents = Long.MAX_VALUE;

    /** For the shells' completions. */
    static final class Protocols implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return PROTOCOLS.iterator();
        }
    }

    void check() {
        if (!PROTOCOLS.contains(protocol)) {
            throw new ClientException(
                    ClientException.Kind.INVALID_INPUT,
                    "Sextant does not speak the protocol \"" + protocol + "\".",
                    "--protocol takes " + String.join(" or ", PROTOCOLS) + ".");
        }
        if (maxEvents < 1) {
            throw new ClientException(ClientException.Kind.INVALID_INPUT, "--max-events must be at least 1.", "");
        }
    }

    Endpoint applyTo(Endpoint endpoint, Terminal terminal) {
        Endpoint routed = socketUrl == null ? endpoint : endpoint.withSocketUrl(socketUrl);
        return initPayload == null
                ? routed
                : routed.withInitPayload(JsonArgument.read("--init-payload", initPayload, terminal));
    }
}
