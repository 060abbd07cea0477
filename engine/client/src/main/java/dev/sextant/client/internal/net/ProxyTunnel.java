package dev.sextant.client.internal.net;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.SocketAddress;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.SocketFactory;
import okhttp3.HttpUrl;
import okhttp3.OkHttpClient;

/**
 * Connects through an HTTP proxy with CONNECT. OkHttp would do that for TLS only, but a plain WebSocket needs it too
 * (RFC 6455, section 4.1).
 */
final class ProxyTunnel extends SocketFactory {
    private static final int LONGEST_HEAD = 64 << 10;
    private static final Pattern STATUS = Pattern.compile("HTTP/1\\.[01] (\\d{3})");

    private final ProxyConfig relay;
    private final String authority;

    /** The proxy's answer, when it is no. */
    static final class Refused extends IOException {
        private static final long serialVersionUID = 1;

        final int status;

        Refused(int status) {
            super("HTTP " + status);
            this.status = status;
        }
    }

    private ProxyTunnel(ProxyConfig relay, HttpUrl url) {
        this.relay = relay;
        this.authority = new ProxyConfig(false, url.host(), url.port(), "").toString();
    }

    static void install(OkHttpClient.Builder client, ProxyConfig relay, HttpUrl url) {
        // The server's name may well resolve only beyond the proxy, so OkHttp gets an address that is never used.
        client.socketFactory(new ProxyTunnel(relay, url)).dns(host -> List.of(InetAddress.getLoopbackAddress()));
    }

    @Override
    public Socket createSocket() {
        return new Socket(Proxy.NO_PROXY) {
            @Override
            public void connect(SocketAddress unused, int timeout) throws IOException {
                super.connect(new InetSocketAddress(relay.host(), relay.port()), timeout);
                open(getInputStream(), getOutputStream());
            }
        };
    }

    private void open(InputStream in, OutputStream out) throws IOException {
        String credentials =
                relay.authorization().isEmpty() ? "" : "Proxy-Authorization: " + relay.authorization() + "\r\n";
        out.write(("CONNECT " + authority + " HTTP/1.1\r\nHost: " + authority + "\r\n" + credentials + "\r\n")
                .getBytes(UTF_8));
        // Byte by byte, so as not to read into what the server says.
        var head = new StringBuilder();
        while (head.indexOf("\r\n\r\n", head.length() - 4) < 0) {
            int next = in.read();
            if (next < 0 || head.length() > LONGEST_HEAD) {
                throw new ConnectException("it gave no answer to CONNECT");
            }
            head.append((char) next);
        }
        Matcher status = STATUS.matcher(head);
        if (!status.lookingAt()) {
            throw new ConnectException("it is not an HTTP proxy");
        }
        if (!status.group(1).startsWith("2")) {
            throw new Refused(Integer.parseInt(status.group(1)));
        }
    }

    @Override
    public Socket createSocket(String host, int port) {
        throw unconnectedOnly();
    }

    @Override
    public Socket createSocket(String host, int port, InetAddress localHost, int localPort) {
        throw unconnectedOnly();
    }

    @Override
    public Socket createSocket(InetAddress host, int port) {
        throw unconnectedOnly();
    }

    @Override
    public Socket createSocket(InetAddress host, int port, InetAddress localHost, int localPort) {
        throw unconnectedOnly();
    }

    private static UnsupportedOperationException unconnectedOnly() {
        return new UnsupportedOperationException("OkHttp asks for unconnected sockets only.");
    }
}
