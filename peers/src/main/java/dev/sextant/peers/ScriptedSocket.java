package dev.sextant.peers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;

/** The server's end of a WebSocket (RFC 6455), frame by frame. */
public final class ScriptedSocket {
    private static final int TEXT = 1;
    private static final int CLOSE = 8;
    private static final int PING = 9;
    private static final int PONG = 10;
    private static final int FINAL = 0x80;

    private final DataInputStream in;
    private final DataOutputStream out;

    ScriptedSocket(DataInputStream in, OutputStream out) {
        this.in = in;
        this.out = new DataOutputStream(new BufferedOutputStream(out));
    }

    static String acceptKey(String key) {
        try {
            byte[] salted = (key + "258EAFA5-E914-47DA-95CA-C5AB0DC85B11").getBytes(UTF_8);
            return Base64.getEncoder()
                    .encodeToString(MessageDigest.getInstance("SHA-1").digest(salted));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Answers {@code connection_init}, and reads the {@code subscribe} that follows. */
    public ScriptedSocket acknowledge() throws IOException {
        receive();
        send("{\"type\":\"connection_ack\"}");
        receive();
        return this;
    }

    /** The next frame's text, or for a control frame its name, as in {@code ping} and {@code close 1000}. */
    public String receive() throws IOException {
        int opcode = in.readUnsignedByte() & 0x0f;
        int mark = in.readUnsignedByte() & 0x7f;
        int length = mark == 126 ? in.readUnsignedShort() : mark == 127 ? (int) in.readLong() : mark;
        byte[] mask = in.readNBytes(4);
        byte[] payload = in.readNBytes(length);
        for (int i = 0; i < payload.length; i++) {
            payload[i] ^= mask[i % 4];
        }
        return switch (opcode) {
            case CLOSE -> "close " + ByteBuffer.wrap(payload).getShort();
            case PING -> "ping";
            case PONG -> "pong";
            default -> new String(payload, UTF_8);
        };
    }

    /** Sends each text as one message. */
    public void send(String... messages) throws IOException {
        for (String message : messages) {
            frame(TEXT, message.getBytes(UTF_8));
        }
    }

    /** Sends one message as a frame for each of its bytes, with a ping after the first. */
    public void sendInFragments(String message) throws IOException {
        byte[] bytes = message.getBytes(UTF_8);
        for (int i = 0; i < bytes.length; i++) {
            head((i == 0 ? TEXT : 0) | (i == bytes.length - 1 ? FINAL : 0), 1);
            out.write(bytes[i]);
            if (i == 0) {
                frame(PING, new byte[0]);
            }
        }
        out.flush();
    }

    /** Answers a ping frame. */
    public void pong() throws IOException {
        frame(PONG, new byte[0]);
    }

    /** Starts a text frame of this length, and sends none of it. */
    public void announce(long length) throws IOException {
        head(FINAL | TEXT, length);
        out.flush();
    }

    /** Sends a close frame. */
    public void close(int code, String reason) throws IOException {
        byte[] words = reason.getBytes(UTF_8);
        frame(
                CLOSE,
                ByteBuffer.allocate(2 + words.length)
                        .putShort((short) code)
                        .put(words)
                        .array());
    }

    private void frame(int opcode, byte[] payload) throws IOException {
        head(FINAL | opcode, payload.length);
        out.write(payload);
        out.flush();
    }

    private void head(int firstByte, long length) throws IOException {
        out.write(firstByte);
        if (length < 126) {
            out.write((int) length);
        } else if (length <= 0xffff) {
            out.write(126);
            out.writeShort((int) length);
        } else {
            out.write(127);
            out.writeLong(length);
        }
    }
}
