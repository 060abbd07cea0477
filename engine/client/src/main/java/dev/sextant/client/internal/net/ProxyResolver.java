package dev.sextant.client.internal.net;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.client.ClientException;
import dev.sextant.client.Route;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import okhttp3.Credentials;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;

/** Decides which proxy, if any, a URL is reached through. */
final class ProxyResolver {
    private static final int CURL_DEFAULT_PORT = 1080;
    private static final Pattern PARTS = Pattern.compile("(?:([a-zA-Z0-9]+)://)?(.*)", Pattern.DOTALL);

    /** A proxy as it was written, and the phrase that names its source, to follow "The proxy's URL". */
    private record ProxyUrl(String text, String origin) {}

    private ProxyResolver() {}

    static Optional<ProxyConfig> choose(Route route, HttpUrl url, Function<String, @Nullable String> environment) {
        String exempt = variable(environment, "no_proxy").map(ProxyUrl::text).orElse("");
        if (route instanceof Route.Via via) {
            return NoProxyList.covers(via.bypass().isBlank() ? exempt : via.bypass(), url)
                    ? Optional.empty()
                    : Optional.of(parse(new ProxyUrl(via.url(), ""), via.user(), via.password()));
        }
        if (!(route instanceof Route.SystemProxy system) || NoProxyList.covers(system.bypass() + "," + exempt, url)) {
            return Optional.empty();
        }
        Optional<ProxyUrl> named = variable(environment, url.scheme() + "_proxy")
                .or(() -> variable(environment, "all_proxy"))
                .or(() -> selected(url).map(text -> new ProxyUrl(text, " in the system's settings")));
        boolean local = NoProxyList.isLoopback(url.host());
        try {
            return named.map(proxy -> parse(proxy, system.user(), system.password()))
                    // A proxy elsewhere cannot reach this machine's own servers.
                    .filter(relay -> !local || NoProxyList.isLoopback(relay.host()));
        } catch (ClientException unusable) {
            if (local) {
                return Optional.empty();
            }
            throw unusable;
        }
    }

    private static Optional<ProxyUrl> variable(Function<String, @Nullable String> environment, String name) {
        return Stream.of(name, name.toUpperCase(Locale.ROOT))
                .flatMap(spelling -> Stream.ofNullable(environment.apply(spelling))
                        .map(value -> new ProxyUrl(value, " in the environment variable " + spelling)))
                .filter(proxy -> !proxy.text().isBlank())
                .findFirst();
    }

    private static Optional<String> selected(HttpUrl url) {
        ProxySelector selector = ProxySelector.getDefault();
        // The selector refuses the names that java.net.URI does not know, as with an underscore.
        if (selector == null || url.uri().getHost() == null) {
            return Optional.empty();
        }
        return selector.select(url.uri()).stream()
                .findFirst()
                .map(proxy -> proxy.address() instanceof InetSocketAddress at
                        ? (proxy.type() == Proxy.Type.SOCKS ? "socks5://" : "")
                                + new ProxyConfig(false, at.getHostString(), at.getPort(), "")
                        : null);
    }

    private static ProxyConfig parse(ProxyUrl proxy, String user, String password) {
        Matcher parts = PARTS.matcher(proxy.text().strip());
        String scheme =
                parts.matches() && parts.group(1) != null ? parts.group(1).toLowerCase(Locale.ROOT) : "http";
        HttpUrl url = HttpUrl.parse("http://" + parts.group(2));
        boolean socks = scheme.equals("socks") || scheme.startsWith("socks5");
        if (url == null || !(socks || scheme.equals("http"))) {
            throw ClientException.invalidInput(
                    "The proxy's URL" + proxy.origin() + " cannot be used.",
                    "Write it as in http://proxy.example.com:3128, or with socks5.");
        }
        int port = parts.group(2).matches(".*:\\d+/?") ? url.port() : CURL_DEFAULT_PORT;
        String name = user.isEmpty() ? url.username() : user;
        if (socks && !name.isEmpty()) {
            throw ClientException.invalidInput(
                    "Sextant cannot sign in to a SOCKS proxy"
                            + (proxy.origin().isEmpty() ? "" : ", such as that" + proxy.origin()) + ".",
                    "Use an HTTP proxy, or one that needs no password.");
        }
        String authorization =
                name.isEmpty() ? "" : Credentials.basic(name, password.isEmpty() ? url.password() : password, UTF_8);
        return new ProxyConfig(socks, url.host(), port, authorization);
    }
}
