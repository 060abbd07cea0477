package dev.sextant.peers;

/**
 * Someone else's GraphQL server on a free loopback port. Every peer serves {@code teahouse.graphql} with the same
 * data. All but the first need Node, so their tests must be tagged {@code interop}.
 */
public interface Peer extends AutoCloseable {
    /** Starts graphql-java on Vert.x. */
    static Peer graphqlJava() {
        return new VertxPeer();
    }

    /** Starts GraphQL Yoga, which has its own SSE, with graphql-ws. */
    static Peer yoga() {
        return new NodePeer("yoga.js");
    }

    /** Starts Yoga with {@code @defer} and {@code @stream}, and the upload {@code label(files:)}. */
    static Peer yogaWithPlugins() {
        return new NodePeer("yoga.js", "plugins");
    }

    /** Starts Apollo Server with subscriptions-transport-ws, which turns the init payload's token "stale" down. */
    static Peer apollo() {
        return new NodePeer("apollo.js");
    }

    /** Starts graphql-sse, which speaks nothing else. */
    static Peer graphqlSse() {
        return new NodePeer("sse.js");
    }

    /** Starts graphql-js 17 with incremental delivery, which uses the older format if the URL ends in "?2022". */
    static Peer graphqlJs17() {
        return new NodePeer("incremental.js");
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
