package dev.sextant.client.secrets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayDeque;
import java.util.Base64;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Finds secrets in a text: as they are, or with any of their characters written as a JSON escape, in percent or form
 * encoding or as an HTML entity, up to three such layers deep. It also finds a secret of six bytes or more inside
 * base64, as in the header of basic authentication. It reads a text once, however many secrets there are. Immutable.
 */
public final class SecretMatcher {
    private static final int SHORTEST_IN_BASE64 = 6;

    /** However many layers there are, this starts with two. Trying each way to read a long run of them is slow. */
    private static final String TWO_BACKSLASHES = "\\".repeat(2 << Escapes.LAYERS);

    /** Sorted, so that those with a common start are a range. */
    private final String[] patterns;

    private final String[] secrets;

    /** The low bytes of the first two characters of each pattern. Most places in a text fail this test. */
    private final BitSet starts = new BitSet();

    /** The patterns from {@code low} to before {@code high} agree with the text up to an offset, in so many characters. */
    private record Candidates(int low, int high, int matched, int offset) {}

    private record Match(int pattern, int end) {}

    private SecretMatcher(SortedMap<String, String> secretsByPattern) {
        patterns = secretsByPattern.keySet().toArray(String[]::new);
        secrets = secretsByPattern.values().toArray(String[]::new);
        for (String pattern : patterns) {
            if (pattern.length() > 1) {
                starts.set(pair(pattern.charAt(0), pattern.charAt(1)));
            } else {
                starts.set(pair(pattern.charAt(0), 0), pair(pattern.charAt(0), 0xff) + 1);
            }
        }
    }

    /** A matcher for these secrets. An empty one is ignored. */
    public static SecretMatcher of(Collection<String> secrets) {
        SortedMap<String, String> secretsByPattern = new TreeMap<>();
        for (String secret : secrets) {
            secretsByPattern.put(secret, secret);
            addBase64(secret, secretsByPattern);
        }
        secretsByPattern.remove("");
        return new SecretMatcher(secretsByPattern);
    }

    /**
     * The text with something else in place of each secret. Of those that start at one place, the longest counts. A
     * backslash escape is replaced whole or not at all, so the content of a JSON string stays well-formed.
     *
     * @param replacement is given the secret as it was given to {@link #of}, not as the text spells it
     */
    public String replace(String text, UnaryOperator<String> replacement) {
        if (patterns.length == 0) {
            return text;
        }
        var escapes = new Escapes(text);
        var result = new StringBuilder();
        int copied = 0;
        for (int at = 0; at < text.length(); ) {
            Match match = mayStartAt(text, escapes, at) ? longestAt(escapes, at) : null;
            if (match == null) {
                at++;
            } else {
                int start = startOfEscape(text, copied, at);
                result.append(text, copied, start).append(replacement.apply(secrets[match.pattern()]));
                copied = endOfEscape(text, start, match.end());
                at = copied;
            }
        }
        return copied == 0 ? text : result.append(text, copied, text.length()).toString();
    }

    private boolean mayStartAt(String text, Escapes escapes, int at) {
        char first = text.charAt(at);
        if (!Escapes.mayStart(first)) {
            return mayStartWith(first, text, at + 1);
        }
        if (text.startsWith(TWO_BACKSLASHES, at)) {
            return starts.get(pair('\\', '\\'));
        }
        for (Escapes.Decoded each : escapes.at(at)) {
            if (!Character.isBmpCodePoint(each.character()) || mayStartWith(each.character(), text, each.end())) {
                return true;
            }
        }
        return false;
    }

    private boolean mayStartWith(int first, String text, int rest) {
        char second = rest < text.length() ? text.charAt(rest) : 0;
        if (!Escapes.mayStart(second)) {
            return starts.get(pair(first, second));
        }
        return starts.nextSetBit(pair(first, 0)) >> Byte.SIZE == (first & 0xff);
    }

    /** Follows every way of reading the text at once. Each state is visited once, so backslashes cannot multiply the work. */
    private @Nullable Match longestAt(Escapes escapes, int start) {
        Match longest = null;
        Deque<Candidates> open = new ArrayDeque<>();
        Set<Candidates> seen = new HashSet<>();
        for (Candidates now = new Candidates(0, patterns.length, 0, start); now != null; now = open.poll()) {
            if (patterns[now.low()].length() == now.matched() && (longest == null || now.offset() > longest.end())) {
                longest = new Match(now.low(), now.offset());
            }
            List<Escapes.Decoded> possible = escapes.at(now.offset());
            for (Escapes.Decoded each : possible) {
                Candidates next = now;
                for (char unit : Character.toChars(each.character())) {
                    next = narrowed(next, unit, each.end());
                }
                if (next.low() < next.high() && ((possible.size() == 1 && open.isEmpty()) || seen.add(next))) {
                    open.add(next);
                }
            }
        }
        return longest;
    }

    private Candidates narrowed(Candidates from, char next, int end) {
        return new Candidates(firstFrom(from, next), firstFrom(from, next + 1), from.matched() + 1, end);
    }

    /** The first candidate whose next character is this one or a later. */
    private int firstFrom(Candidates among, int character) {
        int low = among.low();
        int high = among.high();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (patterns[middle].length() == among.matched() || patterns[middle].charAt(among.matched()) < character) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Where the backslash escape starts that an offset is inside of; otherwise the offset. */
    private static int startOfEscape(String text, int from, int offset) {
        for (int at = from; at < offset; at = step(text, at)) {
            if (step(text, at) > offset) {
                return at;
            }
        }
        return offset;
    }

    private static int endOfEscape(String text, int from, int offset) {
        int at = from;
        while (at < offset) {
            at = step(text, at);
        }
        return at;
    }

    private static int step(String text, int at) {
        return Math.min(text.length(), at + (text.charAt(at) != '\\' ? 1 : text.startsWith("u", at + 1) ? 6 : 2));
    }

    /** What precedes a secret shifts it by up to two bytes. Only the digits that the secret alone decides are looked for. */
    private static void addBase64(String secret, SortedMap<String, String> secretsByPattern) {
        byte[] bytes = secret.getBytes(UTF_8);
        for (int shift = 0; shift < 3 && bytes.length >= SHORTEST_IN_BASE64; shift++) {
            byte[] shifted = new byte[shift + bytes.length];
            System.arraycopy(bytes, 0, shifted, shift, bytes.length);
            for (Base64.Encoder encoder : List.of(Base64.getEncoder(), Base64.getUrlEncoder())) {
                String digits = encoder.encodeToString(shifted).substring((4 * shift + 2) / 3, 4 * shifted.length / 3);
                secretsByPattern.putIfAbsent(digits, secret);
            }
        }
    }

    private static int pair(int first, int second) {
        return ((first & 0xff) << Byte.SIZE) | (second & 0xff);
    }
}
