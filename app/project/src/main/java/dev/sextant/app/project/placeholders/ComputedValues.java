package dev.sextant.app.project.placeholders;

import dev.sextant.client.ClientException;
import dev.sextant.core.error.Suggestions;
import java.math.BigDecimal;
import java.security.SecureRandom;
import java.time.Instant;
import java.time.format.DateTimeFormatterBuilder;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The values of {@code {{$uuid}}} and its kin for one request: each is made when it is first used, and then stays. They are all text. */
public final class ComputedValues {
    private static final Map<String, String> ALIASES = Map.of("$guid", "$uuid", "$randomUUID", "$uuid");

    private final Map<String, String> values = new ConcurrentHashMap<>();

    public static Set<String> names() {
        Set<String> names = new TreeSet<>(Generators.ALL.keySet());
        names.addAll(ALIASES.keySet());
        return names;
    }

    public String get(String name) {
        String own = ALIASES.getOrDefault(name, name);
        Supplier<String> generator = Generators.ALL.get(own);
        if (generator == null) {
            throw ClientException.invalidInput(
                    "There is no computed value \"" + name + "\"."
                            + Suggestions.closest(name, names()).stream()
                                    .findFirst()
                                    .map(meant -> " Did you mean \"" + meant + "\"?")
                                    .orElse(""),
                    "Write {{!" + name + "}} to send the braces as text.");
        }
        return values.computeIfAbsent(own, any -> generator.get());
    }

    /** Postman's names. Addresses are in the ranges that are reserved for examples. */
    private static final class Generators {
        static final SecureRandom RANDOM = new SecureRandom();
        static final Map<String, Supplier<String>> ALL = new HashMap<>();
        static final String LETTERS_AND_DIGITS = "abcdefghijklmnopqrstuvwxyz0123456789";
        static final int SECONDS_A_DAY = 86_400;

        static {
            Supplier<String> first =
                    oneOf("Ada Bruno Chiara Dev Elif Farid Greta Hana Ivo Jun Kemal Lena Mateo Nora Omar Priya");
            Supplier<String> last = oneOf(
                    "Abbott Berg Costa Diaz Eriksen Fischer Gupta Haddad Ito Jansen Kowalski Larsen Moreau Novak Okafor Park");
            Supplier<String> word = oneOf(
                    "amber bridge candle delta ember forest garden harbour island jacket kettle lantern meadow needle orchard pebble");
            Supplier<String> lorem = oneOf(
                    "lorem ipsum dolor sit amet elit sed tempor labore magna aliqua enim minim veniam quis nostrud");
            Supplier<String> user = () -> first.get() + "." + last.get() + between(1, 99_999);
            Supplier<String> street = () -> capitalized(word.get()) + " Street";
            Supplier<String> sentence = () -> capitalized(several(lorem, between(4, 9), " ")) + ".";
            Supplier<String> domain = () -> word.get() + ".example.com";
            ALL.put("$uuid", () -> UUID.randomUUID().toString());
            ALL.put("$timestamp", () -> Long.toString(Instant.now().getEpochSecond()));
            ALL.put("$isoTimestamp", () -> iso(0));
            random("Int", () -> Integer.toString(between(0, 1_000)));
            random("Boolean", oneOf("true false"));
            random("AlphaNumeric", () -> characters(LETTERS_AND_DIGITS, 1));
            random("Password", () -> characters(LETTERS_AND_DIGITS + "ABCDEFGHJKLMNPQRSTUVWXYZ", 15));
            random("FirstName", first);
            random("LastName", last);
            random("FullName", () -> first.get() + " " + last.get());
            random("UserName", user);
            random("Email", () -> user.get().toLowerCase(Locale.ROOT) + "@example.com");
            random("ExampleEmail", () -> user.get().toLowerCase(Locale.ROOT) + "@example.net");
            random("PhoneNumber", () -> between(200, 989) + "-555-0" + between(100, 199));
            random("JobTitle", oneOf("Analyst Architect Designer Engineer Manager Planner"));
            random(
                    "CompanyName",
                    () -> last.get() + " " + oneOf("Group Inc LLC").get());
            random(
                    "ProductName",
                    () -> capitalized(word.get()) + " "
                            + oneOf("Chair Gloves Lamp Mug Table Towel").get());
            random("Price", () -> BigDecimal.valueOf(between(100, 100_000), 2).toPlainString());
            random("CurrencyCode", oneOf("AUD BRL CAD CHF EUR GBP INR JPY NOK USD"));
            random("City", oneOf("Accra Bergen Cork Denver Hobart Kyoto Lima Lyon Porto Pune"));
            random("Country", oneOf("Australia Brazil Canada France Ghana India Japan Norway Peru Portugal"));
            random("CountryCode", oneOf("AU BR CA FR GH IN JP NO PE PT"));
            random("StreetName", street);
            random("StreetAddress", () -> between(1, 999) + " " + street.get());
            random(
                    "Latitude",
                    () -> BigDecimal.valueOf(between(-900_000, 900_000), 4).toPlainString());
            random(
                    "Longitude",
                    () -> BigDecimal.valueOf(between(-1_800_000, 1_800_000), 4).toPlainString());
            random("Color", oneOf("black blue green grey orange purple red teal white yellow"));
            random("HexColor", () -> "#" + characters("0123456789abcdef", 6));
            random("Word", word);
            random("Words", () -> several(word, 3, " "));
            random("LoremWord", lorem);
            random("LoremWords", () -> several(lorem, 3, " "));
            random("LoremSentence", sentence);
            random("LoremParagraph", () -> several(sentence, 4, " "));
            random("DomainName", domain);
            random("Url", () -> "https://" + domain.get());
            random("IP", () -> "203.0.113." + between(1, 254));
            random("DateFuture", () -> iso(between(SECONDS_A_DAY, 365 * SECONDS_A_DAY)));
            random("DatePast", () -> iso(-between(SECONDS_A_DAY, 365 * SECONDS_A_DAY)));
            random("DateRecent", () -> iso(-between(1, SECONDS_A_DAY)));
        }

        private static void random(String name, Supplier<String> generator) {
            ALL.put("$random" + name, generator);
        }

        private static int between(int least, int most) {
            return RANDOM.nextInt(least, most + 1);
        }

        private static Supplier<String> oneOf(String words) {
            String[] all = words.split(" ", -1);
            return () -> all[RANDOM.nextInt(all.length)];
        }

        private static String several(Supplier<String> part, int count, String gap) {
            return Stream.generate(part).limit(count).collect(Collectors.joining(gap));
        }

        private static String characters(String alphabet, int count) {
            return several(() -> String.valueOf(alphabet.charAt(RANDOM.nextInt(alphabet.length()))), count, "");
        }

        private static String capitalized(String text) {
            return Character.toUpperCase(text.charAt(0)) + text.substring(1);
        }

        private static String iso(long secondsFromNow) {
            return new DateTimeFormatterBuilder()
                    .appendInstant(3)
                    .toFormatter(Locale.ROOT)
                    .format(Instant.now().plusSeconds(secondsFromNow));
        }
    }
}
