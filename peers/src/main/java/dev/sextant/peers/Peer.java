package dev.sextant.peers;

/**
 * Someone else's GraphQL server on a free loopback port. Every peer serves {@code teahouse.graphql} with the same
 * data, over HTTP and {@code graphql-transport-ws}.
 */
public interface Peer extends AutoCloseable {
    /** Starts graphql-java on Vert.x. */
    static Peer graphqlJava() {
        return new VertxPeer();
    }

    /** Starts GraphQL Yoga with graphql-ws. It needs Node, so the test must be tagged {@code interop}. */
    static Peer yoga() {
        return new YogaPeer();
    }

    /** The endpoint, for HTTP and WebSocket alike. */
    String url();

    /** How many {@code count} subscriptions the server is feeding now. */
    int activeSubscriptions();

    /** Waits until the server feeds exactly so many subscriptions, and fails if it never does. */
    default void awaitActiveSubscriptions(int expected) {
        Conditions.await("the server has " + expected + " subscriptions", () -> activeSubscriptions() == expected);
    }

    @Override
    void close();
}
