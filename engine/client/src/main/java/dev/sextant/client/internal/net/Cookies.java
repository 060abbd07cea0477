package dev.sextant.client.internal.net;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import okhttp3.Cookie;
import okhttp3.Headers;
import okhttp3.HttpUrl;

/** The cookies that servers have set, by the rules of RFC 6265. */
public final class Cookies {
    private static final int MOST = 1_000;

    private final List<Cookie> kept = new ArrayList<>();

    public synchronized void take(HttpUrl url, Headers reply) {
        for (Cookie fresh : Cookie.parseAll(url, reply)) {
            kept.removeIf(old -> old.name().equals(fresh.name())
                    && old.domain().equals(fresh.domain())
                    && old.path().equals(fresh.path()));
            // One that cannot be sent back would fail every later request.
            if ((fresh.name() + fresh.value()).chars().allMatch(character -> character >= ' ' && character <= '~')) {
                kept.add(fresh);
            }
        }
        kept.subList(0, Math.max(0, kept.size() - MOST)).clear();
    }

    /** As {@code name=value}, those with longer paths first. Like a browser, this counts loopback as secure. */
    public List<String> sentTo(HttpUrl url) {
        HttpUrl judged = NoProxyList.isLoopback(url.host())
                ? url.newBuilder().scheme("https").build()
                : url;
        return current().stream()
                .filter(cookie -> cookie.matches(judged))
                .sorted(Comparator.comparing(cookie -> -cookie.path().length()))
                .map(cookie -> cookie.name() + "=" + cookie.value())
                .toList();
    }

    public List<String> names() {
        return current().stream().map(Cookie::name).toList();
    }

    public synchronized void clear() {
        kept.clear();
    }

    private synchronized List<Cookie> current() {
        long now = System.currentTimeMillis();
        kept.removeIf(cookie -> cookie.expiresAt() <= now);
        return List.copyOf(kept);
    }
}
