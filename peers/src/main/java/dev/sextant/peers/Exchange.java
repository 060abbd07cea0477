package dev.sextant.peers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** One HTTP request to a {@link ScriptedServer}, and the means to answer it well or badly. */
public final class Exchange {
    private final DataInputStream in;
    private final OutputStream out;
    private final String requestLine;
    private final Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final String body;

    Exchange(Socket socket) throws IOException {
        in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
        out = socket.getOutputStream();
        requestLine = readLine();
        for (String line = readLine(); !line.isEmpty(); line = readLine()) {
            int colon = line.indexOf(':');
            headers.merge(line.substring(0, colon), line.substring(colon + 1).strip(), (a, b) -> a + ", " + b);
        }
        body = new String(in.readNBytes(Integer.parseInt(headers.getOrDefault("Content-Length", "0"))), UTF_8);
    }

    /** The method and the path, as in {@code POST /graphql}. */
    public String target() {
        return requestLine.substring(0, requestLine.lastIndexOf(' '));
    }

    /** A header's values joined by commas; empty if it was not sent. */
    public String header(String name) {
        return headers.getOrDefault(name, "");
    }

    /** The request's body. */
    public String body() {
        return body;
    }

    /** Sends a whole response. */
    public void reply(int status, String content, String... headerLines) throws IOException {
        reply(status, content.getBytes(UTF_8), headerLines);
    }

    /** Sends a whole response. */
    public void reply(int status, byte[] content, String... headerLines) throws IOException {
        var head = new StringBuilder("HTTP/1.1 " + status + " Scripted\r\nConnection: close\r\n");
        for (String line : headerLines) {
            head.append(line).append("\r\n");
        }
        write(head + "Content-Length: " + content.length + "\r\n\r\n");
        write(content);
    }

    /** Sends exactly this text. */
    public void write(String text) throws IOException {
        write(text.getBytes(UTF_8));
    }

    /** Sends exactly these bytes. */
    public void write(byte[] bytes) throws IOException {
        out.write(bytes);
        out.flush();
    }

    /** Says nothing more, and returns when the client has hung up. */
    public void stall() {
        try {
            in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException reset) {
            // One more way to hang up.
        }
    }

    /** Accepts the upgrade to a WebSocket that speaks {@code graphql-transport-ws}. */
    public ScriptedSocket upgrade() throws IOException {
        return upgrade("graphql-transport-ws");
    }

    /** Accepts the upgrade to a WebSocket with this sub-protocol. */
    public ScriptedSocket upgrade(String protocol) throws IOException {
        write("HTTP/1.1 101 Switching Protocols\r\nUpgrade: websocket\r\nConnection: Upgrade\r\n"
                + "Sec-WebSocket-Protocol: " + protocol + "\r\n"
                + "Sec-WebSocket-Accept: " + ScriptedSocket.acceptKey(header("Sec-WebSocket-Key")) + "\r\n\r\n");
        return new ScriptedSocket(in, out);
    }

    /** Starts a response that lasts until the connection is closed. */
    public void stream(String contentType) throws IOException {
        write("HTTP/1.1 200 OK\r\nConnection: close\r\nContent-Type: " + contentType + "\r\n\r\n");
    }

    /** Every header, by its name in any case. */
    public Map<String, String> headers() {
        return Collections.unmodifiableMap(headers);
    }

    String asForwardedTo(String path) {
        var text = new StringBuilder(requestLine.replaceFirst(" \\S+", " " + path)).append("\r\n");
        headers.forEach((name, value) -> text.append(name.startsWith("Proxy-") ? "" : name + ": " + value + "\r\n"));
        return text + "\r\n" + body;
    }

    /** Copies both ways, until either side hangs up. */
    void joinTo(Socket other) throws IOException {
        ScriptedServer.inBackground(() -> {
            try (other) {
                in.transferTo(other.getOutputStream());
            }
        });
        other.getInputStream().transferTo(out);
    }

    private String readLine() throws IOException {
        var line = new StringBuilder();
        for (int c = in.readUnsignedByte(); c != '\n'; c = in.readUnsignedByte()) {
            line.append((char) c);
        }
        return line.toString().strip();
    }
}
