package dev.sextant.client.adapter;

import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketException;
import java.net.URI;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.SSLSocketFactory;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;

/**
 * Makes the connection under a WebSocket, which another thread may close at any moment. Unlike the library it tries
 * every address of the host, so that {@code localhost} reaches a server on {@code ::1}.
 */
final class Dialer {
    private static final int MILLIS_BEFORE_NEXT_ADDRESS = 3_000;
    private static final int MILLIS_FOR_GOODBYE = 1_000;

    private final HttpUrl url;
    private @Nullable WatchedSocket socket;
    private boolean closed;

    Dialer(URI socketUrl) {
        url = HttpUrl.get("http" + socketUrl.toString().substring("ws".length()));
    }

    Socket connect() throws IOException {
        Socket plain = connectToAny(InetAddress.getAllByName(url.host()));
        return url.isHttps() ? secure(plain) : plain;
    }

    /** Left to the library, the handshake would fail on either of its threads, and often without its cause. */
    private Socket secure(Socket plain) throws IOException {
        var factory = (SSLSocketFactory) SSLSocketFactory.getDefault();
        var secured = (SSLSocket) factory.createSocket(plain, url.host(), url.port(), true);
        SSLParameters parameters = secured.getSSLParameters();
        parameters.setEndpointIdentificationAlgorithm("HTTPS");
        secured.setSSLParameters(parameters);
        secured.startHandshake();
        return secured;
    }

    private Socket connectToAny(InetAddress[] addresses) throws IOException {
        for (int i = 0; ; i++) {
            boolean last = i == addresses.length - 1;
            Socket attempt = nextSocket();
            try {
                attempt.connect(new InetSocketAddress(addresses[i], url.port()), last ? 0 : MILLIS_BEFORE_NEXT_ADDRESS);
                return attempt;
            } catch (IOException e) {
                attempt.close();
                if (last) {
                    throw (IOException) new ConnectException().initCause(e);
                }
            }
        }
    }

    private synchronized Socket nextSocket() throws SocketException {
        if (closed) {
            throw new SocketException("The subscription was stopped.");
        }
        socket = new WatchedSocket();
        return socket;
    }

    /** Gives the library a moment to send its last frames, after which it closes the socket. */
    void awaitClose() {
        WatchedSocket current;
        synchronized (this) {
            current = socket;
        }
        try {
            if (current != null) {
                current.done.await(MILLIS_FOR_GOODBYE, TimeUnit.MILLISECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    synchronized void close() {
        closed = true;
        try {
            if (socket != null) {
                socket.close();
            }
        } catch (IOException alreadyBroken) {
            // The connection is gone either way.
        }
    }

    private static final class WatchedSocket extends Socket {
        private final CountDownLatch done = new CountDownLatch(1);

        @Override
        public synchronized void close() throws IOException {
            done.countDown();
            super.close();
        }
    }
}
