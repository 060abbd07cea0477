package dev.sextant.mock.generated;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;

/** Makes a scalar's value. A schema does not say what a custom scalar looks like, so its name has to. */
final class Scalars {
    private static final Instant EARLIEST = Instant.parse("2020-01-01T00:00:00Z");
    private static final int FIVE_YEARS_IN_SECONDS = 5 * 365 * 24 * 60 * 60;
    private static final List<String> WORDS = List.of(
            "amber", "birch", "coral", "delta", "ember", "fjord", "grove", "heron", "inlet", "juniper", "kelp",
            "lagoon", "meadow", "north", "opal", "pebble", "quartz", "reef", "summit", "thistle");

    private Scalars() {}

    static Object of(String typeName, Dice dice) {
        return switch (typeName) {
            case "Int" -> dice.below(1_000);
            case "Float" -> dice.below(100_000) / 100.0;
            case "Boolean" -> dice.below(2) == 0;
            case "ID" -> Long.toHexString(dice.seed() >>> 16);
            case "String" -> words(dice, " ");
            default -> custom(typeName.toLowerCase(Locale.ROOT).replace("_", ""), dice);
        };
    }

    private static Object custom(String name, Dice dice) {
        Instant moment = EARLIEST.plusSeconds(dice.below(FIVE_YEARS_IN_SECONDS));
        if (name.matches(".*(datetime|timestamp|instant).*")) {
            return name.equals("awstimestamp") ? (Object) moment.getEpochSecond() : moment.toString();
        }
        if (name.endsWith("date")) {
            return LocalDate.ofInstant(moment, ZoneOffset.UTC).toString();
        }
        if (name.endsWith("time")) {
            return moment.toString().substring("2020-01-01T".length());
        }
        if (name.matches(".*(url|uri)")) {
            return "https://example.com/" + words(dice, "-");
        }
        if (name.contains("email")) {
            return words(dice, ".") + "@example.com";
        }
        if (name.matches(".*(uuid|guid).*")) {
            return UUID.nameUUIDFromBytes(BigInteger.valueOf(dice.seed()).toByteArray())
                    .toString();
        }
        if (name.matches("json.*")) {
            return Map.of(dice.pick(WORDS), dice.below(1_000));
        }
        if (name.matches("long|short|(big|positive|nonnegative|u)?int(eger|\\d+)?")) {
            return 1 + dice.below(100);
        }
        if (name.matches("(big)?decimal|numeric|double|float\\d+")) {
            return BigDecimal.valueOf(dice.below(100_000), 2);
        }
        return words(dice, " ");
    }

    private static String words(Dice dice, String separator) {
        return dice.pick(WORDS) + separator + dice.derive(1).pick(WORDS);
    }
}
