package dev.sextant.client.internal.call;

import dev.sextant.client.secrets.SecretMatcher;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The secrets that have been learned so far, each with what is shown in its place. Any thread may use it. */
final class KnownSecrets {
    private static final int TELLING_LENGTH = 4;

    private final int most;
    private final Map<String, String> shownBySecret = new LinkedHashMap<>();
    private @Nullable SecretMatcher matcher;

    /** Beyond so many, the one that was added longest ago is forgotten. */
    KnownSecrets(int most) {
        this.most = most;
    }

    synchronized void add(String secret, String shown) {
        if (shownBySecret.remove(secret) == null) {
            matcher = null;
        }
        shownBySecret.put(secret, shown);
        if (shownBySecret.size() > most) {
            shownBySecret.remove(shownBySecret.keySet().iterator().next());
        }
    }

    synchronized String replaceIn(String text) {
        if (matcher == null) {
            matcher = SecretMatcher.of(shownBySecret.keySet());
        }
        return matcher.replace(text, secret -> shownBySecret.getOrDefault(secret, ""));
    }

    /** Whether a word may be a piece of a secret, or run into the start of one. */
    synchronized boolean overlaps(String word) {
        return word.length() >= TELLING_LENGTH
                && shownBySecret.keySet().stream()
                        .anyMatch(secret -> secret.contains(word)
                                || word.contains(secret.substring(0, Math.min(secret.length(), TELLING_LENGTH))));
    }
}
