package dev.sextant.peers;

import java.nio.file.Path;

/**
 * Someone else's GraphQL server on a free loopback port. Every peer serves {@code teahouse.graphql} with the same
 * data. All but the first need what {@code -Pinterop} installs, so their tests must be tagged {@code interop}.
 */
public interface Peer extends AutoCloseable {
    /** Starts graphql-java on Vert.x. */
    static Peer graphqlJava() {
        return new VertxPeer();
    }

    /** Starts GraphQL Yoga, which has its own SSE, with graphql-ws. */
    static Peer yoga() {
        return new ProcessPeer(Npm.node("yoga.js"));
    }

    /** Starts Yoga with {@code @defer} and {@code @stream}, and the upload {@code label(files:)}. */
    static Peer yogaWithPlugins() {
        return new ProcessPeer(Npm.node("yoga.js"), "plugins");
    }

    /** Starts Yoga with the API of {@code examples/orders-tests} in place of the teahouse, with a bug in its totals if asked. */
    static Peer orders(boolean withBug) {
        return new ProcessPeer(Npm.node("orders.js"), withBug ? "bug" : "");
    }

    /** Starts Apollo Server with subscriptions-transport-ws, which turns the init payload's token "stale" down. */
    static Peer apollo() {
        return new ProcessPeer(Npm.node("apollo.js"));
    }

    /** Starts graphql-sse, which speaks nothing else. */
    static Peer graphqlSse() {
        return new ProcessPeer(Npm.node("sse.js"));
    }

    /** Starts graphql-js 17 with incremental delivery, which uses the older format if the URL ends in "?2022". */
    static Peer graphqlJs17() {
        return new ProcessPeer(Npm.node("incremental.js"));
    }

    /** Starts Spring for GraphQL on Spring Boot's defaults, which have SSE and no WebSocket, or with a WebSocket too. */
    static Peer springBoot(boolean webSocket) {
        Path jar = Path.of(System.getProperty("sextant.root", "."), "peers/spring/target/spring-peer.jar");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        var process = new ProcessBuilder(java, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-jar", jar.toString());
        return webSocket
                ? new ProcessPeer(process, "--spring.graphql.websocket.path=/graphql")
                : new ProcessPeer(process);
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
