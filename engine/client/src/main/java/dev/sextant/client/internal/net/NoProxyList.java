package dev.sextant.client.internal.net;

import java.math.BigInteger;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import okhttp3.HttpUrl;

/** Lists of hosts in the form of {@code NO_PROXY}: names with their subdomains, addresses, ranges, and {@code *}. */
final class NoProxyList {
    private static final Pattern WITH_PORT = Pattern.compile("(\\[.*]|[^:]*):(\\d+)");
    private static final Pattern RANGE = Pattern.compile("(.+)/(\\d{1,3})");
    private static final Pattern IPV4 =
            Pattern.compile("((25[0-5]|(2[0-4]|1?\\d)?\\d)\\.){3}(25[0-5]|(2[0-4]|1?\\d)?\\d)");

    private NoProxyList() {}

    static boolean covers(String list, HttpUrl url) {
        return Stream.of(list.toLowerCase(Locale.ROOT).split("[,;\\s]+"))
                .anyMatch(entry -> !entry.isEmpty() && matches(entry, url));
    }

    static boolean isLoopback(String host) {
        return host.equals("localhost")
                || host.endsWith(".localhost")
                || address(host).filter(InetAddress::isLoopbackAddress).isPresent();
    }

    private static boolean matches(String entry, HttpUrl url) {
        Matcher withPort = WITH_PORT.matcher(entry);
        if (withPort.matches()) {
            return withPort.group(2).equals(String.valueOf(url.port())) && matches(withPort.group(1), url);
        }
        Matcher range = RANGE.matcher(entry);
        Optional<InetAddress> literal = address(url.host());
        if (literal.isPresent() && !entry.equals("*")) {
            int bits = range.matches() ? Integer.parseInt(range.group(2)) : Integer.MAX_VALUE;
            return address(range.matches() ? range.group(1) : entry)
                    .filter(start -> shareBits(start.getAddress(), literal.get().getAddress(), bits))
                    .isPresent();
        }
        String domain = entry.replaceFirst("^\\*?\\.", "");
        return entry.equals("*") || url.host().equals(domain) || url.host().endsWith("." + domain);
    }

    private static boolean shareBits(byte[] one, byte[] other, int bits) {
        int free = Math.max(0, one.length * Byte.SIZE - bits);
        return one.length == other.length
                && new BigInteger(1, one).shiftRight(free).equals(new BigInteger(1, other).shiftRight(free));
    }

    /** Never looks a name up. */
    private static Optional<InetAddress> address(String text) {
        String bare = text.replaceAll("[\\[\\]]", "");
        if (!IPV4.matcher(bare).matches() && !bare.contains(":")) {
            return Optional.empty();
        }
        try {
            return Optional.of(InetAddress.getAllByName(bare.contains(":") ? "[" + bare + "]" : bare)[0]);
        } catch (UnknownHostException notAnAddress) {
            return Optional.empty();
        }
    }
}
