package dev.sextant.client;

/** The ways to carry a subscription. */
public enum SubscriptionProtocol {
    /**
     * Offers both WebSocket protocols and, if the upgrade is refused, asks over HTTP for server-sent events or a
     * multipart stream. For a host of AWS AppSync it means {@link #APPSYNC}.
     */
    AUTO("auto"),
    /** The WebSocket protocol of the graphql-ws library. */
    TRANSPORT_WS("graphql-transport-ws"),
    /** The older WebSocket protocol, of subscriptions-transport-ws. */
    LEGACY_WS("graphql-ws"),
    /** Server-sent events, one connection for each operation. */
    SSE("sse"),
    /** Apollo's multipart HTTP stream. */
    MULTIPART("multipart"),
    /** The real-time WebSocket protocol of AWS AppSync. */
    APPSYNC("appsync");

    private final String id;

    SubscriptionProtocol(String id) {
        this.id = id;
    }

    /** The name in settings and on the command line. */
    public String id() {
        return id;
    }
}
