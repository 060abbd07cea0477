package dev.sextant.mock.generated;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The context in which one scalar is generated.
 *
 * @param owner the object's random source. Values that belong together, such as a name and an email address, use this
 *     one
 * @param dice the value's own
 * @param serial differs between the items of a list
 */
record Slot(SeededRandom owner, SeededRandom dice, int serial) {
    private static final Instant EARLIEST = Instant.parse("2020-01-01T00:00:00Z");
    private static final int DAY = 24 * 60 * 60;

    String firstName() {
        return Words.FIRST_NAMES.pick(owner);
    }

    String lastName() {
        return Words.LAST_NAMES.pick(owner);
    }

    String fullName() {
        return firstName() + " " + lastName();
    }

    String handle(String separator) {
        return plain(firstName()) + separator + plain(lastName());
    }

    String email() {
        return handle(".") + "@example.com";
    }

    /** A two-word name. */
    String label() {
        return capital(Words.ADJECTIVES.pick(owner)) + " " + capital(Words.NOUNS.pick(owner));
    }

    String slug() {
        return plain(Words.ADJECTIVES.pick(owner)) + "-" + plain(Words.NOUNS.pick(owner));
    }

    String words() {
        return plain(Words.ADJECTIVES.pick(dice)) + " " + plain(Words.NOUNS.pick(dice));
    }

    String sentences() {
        return Words.PHRASES.pick(dice) + ". " + Words.PHRASES.pick(dice.derive(1)) + ".";
    }

    String url() {
        return "https://example.com/" + slug();
    }

    String picture() {
        return "https://example.com/images/" + slug() + ".png";
    }

    /** From the range that is set aside for fiction. */
    String phone() {
        return "+1" + dice.pick(List.of("202", "212", "312", "415", "617")) + "5550"
                + dice.derive(1).between(100, 199);
    }

    String address() {
        return "192.0.2." + dice.between(1, 254);
    }

    String uuid() {
        long high = (dice.seed() & ~0xF000L) | 0x4000L;
        return new UUID(high, (dice.derive(1).seed() >>> 2) | Long.MIN_VALUE).toString();
    }

    String hex(int digits) {
        return IntStream.range(0, digits)
                .mapToObj(i -> Integer.toHexString(dice.derive(i).below(16)))
                .collect(Collectors.joining());
    }

    BigDecimal money() {
        return BigDecimal.valueOf(dice.between(199, 49_999), 2);
    }

    /** When the object began. */
    Instant start() {
        return EARLIEST.plusSeconds(owner.derive("start").below(5 * 365 * DAY));
    }

    /** Within half a year after that. */
    Instant later() {
        return start().plusSeconds(dice.between(DAY, 180 * DAY));
    }

    Instant birth() {
        return EARLIEST.minusSeconds((long) owner.derive("birth").between(18 * 365, 70 * 365) * DAY);
    }

    private static String plain(String word) {
        return word.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
    }

    private static String capital(String word) {
        return word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
    }
}
