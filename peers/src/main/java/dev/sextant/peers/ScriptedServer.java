package dev.sextant.peers;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A loopback server that does byte for byte what a test tells it, for the faults that no real one shows on demand. */
public final class ScriptedServer implements AutoCloseable {
    /** What to do with one request. The connection is closed afterwards. */
    public interface Script {
        /** Plays the server's part. */
        void play(Exchange exchange) throws IOException;
    }

    private final ServerSocket listener;
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private final List<Exchange> exchanges = new CopyOnWriteArrayList<>();

    private ScriptedServer(ServerSocket listener) {
        this.listener = listener;
    }

    /** Starts on a free port, and plays the script once for each connection. */
    public static ScriptedServer playing(Script script) {
        try {
            return playing(new ServerSocket(0, 50, InetAddress.getLoopbackAddress()), script);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Plays the script on a socket of the test's making, such as one with TLS. */
    public static ScriptedServer playing(ServerSocket listener, Script script) {
        var server = new ScriptedServer(listener);
        inBackground(() -> server.accept(script));
        return server;
    }

    /** Starts a server that gives every request the same response. */
    public static ScriptedServer replying(int status, String contentType, String body) {
        return playing(exchange -> exchange.reply(status, body, "Content-Type: " + contentType));
    }

    /** The URL of a server that has just been shut down, so that connecting is refused. */
    public static String closedUrl() {
        try (ServerSocket gone = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return "http://127.0.0.1:" + gone.getLocalPort() + "/graphql";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The host and port. */
    public String authority() {
        return "127.0.0.1:" + listener.getLocalPort();
    }

    /** The endpoint. */
    public String url() {
        return "http://" + authority() + "/graphql";
    }

    /** The requests so far, in order of arrival. */
    public List<Exchange> exchanges() {
        return List.copyOf(exchanges);
    }

    private void accept(Script script) throws IOException {
        while (!listener.isClosed()) {
            Socket socket = listener.accept();
            sockets.add(socket);
            inBackground(() -> {
                try (socket) {
                    var exchange = new Exchange(socket);
                    exchanges.add(exchange);
                    script.play(exchange);
                }
            });
        }
    }

    interface Work {
        void run() throws IOException;
    }

    static void inBackground(Work work) {
        var thread = new Thread(() -> {
            try {
                work.run();
            } catch (IOException hungUp) {
                // A client that hangs up is part of many scripts; the test judges by what the client reports.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        listener.close();
        for (Socket socket : sockets) {
            socket.close();
        }
    }
}
