package dev.sextant.client;

/** Whether connections go through a proxy. */
public sealed interface Route {
    /** Never through a proxy. */
    record Direct() implements Route {}

    /**
     * As the variables {@code HTTPS_PROXY}, {@code HTTP_PROXY}, {@code ALL_PROXY} and {@code NO_PROXY} say or, without
     * them, Java's default proxy selector.
     *
     * @param user for a proxy that wants one and has none in its URL; may be empty
     * @param password that user's password
     * @param bypass more hosts to reach directly, written as in {@code NO_PROXY}
     */
    record SystemProxy(String user, String password, String bypass) implements Route {
        @Override
        public String toString() {
            return "SystemProxy";
        }
    }

    /**
     * Through one proxy, but for the hosts in {@code bypass} or, if that is empty, in {@code NO_PROXY}.
     *
     * @param url {@code http://host:port} or {@code socks5://host:port}; it may hold a user and a password
     * @param user wins over the one in the URL; may be empty
     * @param password that user's password
     * @param bypass hosts to reach directly, written as in {@code NO_PROXY}
     */
    record Via(String url, String user, String password, String bypass) implements Route {
        @Override
        public String toString() {
            return "Via " + url.substring(url.lastIndexOf('@') + 1);
        }
    }
}
