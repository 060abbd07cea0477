package dev.sextant.client.internal.socket;

import dev.sextant.client.ClientException;
import dev.sextant.client.ClientException.Kind;
import dev.sextant.client.internal.call.Operation;
import dev.sextant.client.internal.call.SecretMasker;
import dev.sextant.client.internal.call.Tracer;
import dev.sextant.client.internal.call.TransportErrors;
import dev.sextant.client.internal.net.IdleTrackingSource;
import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import okio.Buffer;
import okio.BufferedSink;
import okio.BufferedSource;
import okio.ByteString;
import okio.Okio;
import org.java_websocket.drafts.Draft_6455;
import org.java_websocket.enums.Opcode;
import org.java_websocket.enums.Role;
import org.java_websocket.exceptions.InvalidDataException;
import org.java_websocket.exceptions.LimitExceededException;
import org.java_websocket.framing.CloseFrame;
import org.java_websocket.framing.Framedata;
import org.java_websocket.framing.PingFrame;
import org.java_websocket.framing.PongFrame;
import org.java_websocket.protocols.Protocol;

/** Messages on a connection that has been upgraded. One thread reads; any may write. */
final class WebSocket {
    private static final int CHUNK_BYTES = 16 << 10;

    private final URI url;
    private final IdleTrackingSource silence;
    private final BufferedSource source;
    private final BufferedSink sink;
    private final Tracer tracer;
    private final SecretMasker masks;
    // No extensions: the library's deflate has no limit on what a message may grow to.
    private final Draft_6455 framing =
            new Draft_6455(List.of(), List.of(new Protocol("")), TransportErrors.MAX_MESSAGE_BYTES);
    private final byte[] chunk = new byte[CHUNK_BYTES];
    private final Deque<Framedata> unread = new ArrayDeque<>();
    private final Buffer message = new Buffer();
    private boolean closeSent;
    private int closeCode;

    WebSocket(URI url, okio.Socket socket, Operation operation) {
        this.url = url;
        this.silence = new IdleTrackingSource(socket.getSource());
        this.source = Okio.buffer(silence);
        this.sink = Okio.buffer(socket.getSink());
        this.tracer = operation.tracer();
        this.masks = operation.masks();
        framing.setParseMode(Role.CLIENT);
    }

    /**
     * Blocks for the next message, and answers pings meanwhile.
     *
     * @throws ClientException when the socket has closed, with the reason
     */
    String read() {
        while (true) {
            Framedata frame = nextFrame();
            if (frame instanceof CloseFrame close) {
                tracer.message(
                        false,
                        ("(close " + close.getCloseCode() + " " + Objects.toString(close.getMessage(), "")).strip()
                                + ")");
                closeCode = close.getCloseCode();
                close();
                throw SocketErrors.closed(url, masks, close.getCloseCode(), Objects.toString(close.getMessage(), ""));
            } else if (frame instanceof PingFrame ping) {
                tracer.message(false, "(ping)");
                write(new PongFrame(ping), "(pong)");
            } else if (frame.getOpcode() == Opcode.PONG) {
                tracer.message(false, "(pong)");
            } else if (append(frame)) {
                String text = message.readUtf8();
                tracer.message(false, text);
                return text;
            }
        }
    }

    /** Whether the server has closed it as it does when it is spoken to in a protocol that it lacks. */
    boolean closedForItsProtocol() {
        return closeCode == CloseFrame.PROTOCOL_ERROR;
    }

    IdleTrackingSource silence() {
        return silence;
    }

    void send(String text) {
        write(framing.createFrames(text, true).get(0), text);
    }

    void ping() {
        write(new PingFrame(), "(ping)");
    }

    /** Sends the close frame, after which nothing more is sent. */
    synchronized void close() {
        var frame = new CloseFrame();
        frame.setCode(CloseFrame.NORMAL);
        write(frame, "(close " + CloseFrame.NORMAL + ")");
        closeSent = true;
    }

    /** Lets go of both directions. Only for the thread that reads. */
    synchronized void release() {
        closeSent = true;
        try (source;
                sink) {
            message.clear();
        } catch (IOException alreadyBroken) {
            // The connection is gone either way.
        }
    }

    private boolean append(Framedata frame) {
        ByteBuffer payload = frame.getPayloadData();
        if (message.size() + payload.remaining() > TransportErrors.MAX_MESSAGE_BYTES) {
            throw TransportErrors.messageTooLarge(url);
        }
        message.write(ByteString.of(payload));
        return frame.isFin();
    }

    private Framedata nextFrame() {
        try {
            while (unread.isEmpty()) {
                source.require(1);
                unread.addAll(framing.translateFrame(ByteBuffer.wrap(chunk, 0, source.read(chunk))));
            }
            return unread.remove();
        } catch (IOException e) {
            throw TransportErrors.lost(url);
        } catch (LimitExceededException e) {
            throw TransportErrors.messageTooLarge(url);
        } catch (InvalidDataException e) {
            throw new ClientException(
                    Kind.NOT_GRAPHQL,
                    TransportErrors.place(url) + " broke the WebSocket protocol: "
                            + masks.excerpt(String.valueOf(e.getMessage())),
                    SocketErrors.CHECK_URL,
                    e);
        }
    }

    private synchronized void write(Framedata frame, String shown) {
        if (closeSent) {
            return;
        }
        tracer.message(true, shown);
        try {
            sink.write(framing.createBinaryFrame(frame));
            sink.flush();
        } catch (IOException broken) {
            // The reader finds out, after the messages that came before.
            closeSent = true;
        }
    }
}
