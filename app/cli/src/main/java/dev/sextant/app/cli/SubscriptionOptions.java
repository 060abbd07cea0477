package dev.sextant.app.cli;

import dev.sextant.app.project.connection.ConnectionSetting;
import dev.sextant.app.project.connection.ConnectionSettings;
import dev.sextant.client.ClientException;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code run} that concern subscriptions. */
final class SubscriptionOptions {
    @Option(
            names = "--protocol",
            paramLabel = "P",
            completionCandidates = Protocols.class,
            description = "For subscriptions: auto (default), graphql-transport-ws, graphql-ws (the legacy one), sse,"
                    + " multipart or appsync.")
    @Nullable
    String protocol;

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

    @Option(names = "--reconnect", description = "Subscribe again when the connection is lost, as the window does.")
    boolean reconnect;

    /** For the shells' completions. */
    static final class Protocols implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return ConnectionSetting.PROTOCOL.choices().iterator();
        }
    }

    void check() {
        if (protocol != null && !ConnectionSetting.PROTOCOL.choices().contains(protocol)) {
            throw ClientException.invalidInput(
                    "Sextant does not support the protocol \"" + protocol + "\".",
                    "--protocol takes one of " + String.join(", ", ConnectionSetting.PROTOCOL.choices()) + ".");
        }
        if (maxEvents < 1) {
            throw ClientException.invalidInput("--max-events must be at least 1.", "");
        }
    }

    ConnectionSettings settings(Terminal terminal) {
        return new ConnectionFlags()
                .text(ConnectionSetting.PROTOCOL, protocol)
                .text(ConnectionSetting.SOCKET_URL, socketUrl)
                .json(ConnectionSetting.INIT_PAYLOAD, initPayload, terminal)
                .toSettings(List.of());
    }
}
