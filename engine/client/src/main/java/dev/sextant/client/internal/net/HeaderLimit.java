package dev.sextant.client.internal.net;

import java.io.EOFException;
import java.io.IOException;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import okhttp3.Connection;
import okhttp3.Interceptor;
import okhttp3.Response;

/** Tells headers past OkHttp's limit of 256 kB from a connection that ended. OkHttp throws the same for both. */
final class HeaderLimit implements Interceptor {
    private static final int LIMIT_BYTES = 256 << 10;

    /** Okio names how much of the line it searched, and quotes up to 32 bytes of what it has, in hexadecimal. */
    private static final Pattern NO_LINE_END = Pattern.compile("not found: limit=(\\d{1,9}) content=(\\p{XDigit}*)");

    /** The headers of a response are too large. */
    static final class Exceeded extends IOException {
        private static final long serialVersionUID = 1;

        private Exceeded(IOException cause) {
            super(cause);
        }
    }

    @Override
    public Response intercept(Chain chain) throws IOException {
        Connection connection = chain.connection();
        try {
            return chain.proceed(chain.request());
        } catch (IOException e) {
            Matcher line = NO_LINE_END.matcher(e.getCause() instanceof EOFException end ? end.toString() : "");
            if (connection == null || !line.find()) {
                throw e;
            }
            int searched = Integer.parseInt(line.group(1));
            boolean hadMore = line.group(2).length() / 2 > searched;
            throw hadMore || searched > LIMIT_BYTES / 2 || isOpen(connection.socket()) ? new Exceeded(e) : e;
        }
    }

    private static boolean isOpen(Socket socket) {
        try {
            socket.setSoTimeout(1);
            return socket.getInputStream().read() >= 0;
        } catch (IOException e) {
            return e instanceof SocketTimeoutException;
        }
    }
}
