package dev.sextant.mock.generated;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.client.json.Json;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Chooses how a field's scalars are made. A schema does not say what they look like, so names have to. */
final class Scalars {
    private static final String PEOPLE =
            "user|person|author|actor|customer|member|employee|owner|contact|profile|account|viewer|human|student|captain";
    private static final String PICTURES = "avatar|image|photo|picture|logo|icon|thumbnail";
    private static final String MONEY = "price|amount|cost|balance|salary|fee|subtotal|tax|revenue|budget";
    private static final String MOMENTS = "(?:\\w+_at|\\w+ed_on|timestamp|datetime)$";
    private static final String KINDS_OF_NUMBER = "(?:big|small|tiny|safe|positive|nonnegative|unsigned|u)?";
    private static final List<String> COUNTRIES =
            List.of("AU", "BR", "CA", "DE", "ES", "FR", "GB", "IN", "JP", "NO", "US");

    /** For a string, by "owner.field" in snake case. The first that fits counts. */
    private static final List<Rule> TEXTS = List.of(
            field("e_?mail(?:_address)?$", Slot::email),
            field("(?:" + PICTURES + ")(?:_url|_uri)?$", Slot::picture),
            rule("(?:" + PICTURES + ")\\.(?:url|uri|src)$", Slot::picture),
            rule("(?:product|collection|page|article|blog)\\.handle$", Slot::slug),
            field("(?:url|uri|link|href|website|homepage)$", Slot::url),
            field("(?:uuid|guid)$", Slot::uuid),
            field("(?:first|given)_?name$", Slot::firstName),
            field("(?:last|family|sur)_?name$", Slot::lastName),
            field("(?:user_?name|login|handle|nickname)$", slot -> slot.handle("")),
            field("(?:full_name|author|(?:" + PEOPLE + ")_name)$", Slot::fullName),
            field(
                    "(?:company|organi[sz]ation|brand|vendor|employer)(?:_name)?$",
                    slot -> Words.COMPANIES.pick(slot.dice())),
            field("(?:phone|mobile|telephone|fax)(?:_number)?$", Slot::phone),
            field("ip(?:_address)?$", Slot::address),
            field("(?:street|address)\\w*", slot -> Words.STREETS.pick(slot.dice())),
            field("(?:city|town|location)(?:_name)?$", slot -> Words.CITIES.pick(slot.owner())),
            field("(?:province|region)$", slot -> Words.STATES.pick(slot.owner())),
            field(
                    "(?:zip|zip_?code|postal_code|post_?code)$",
                    slot -> slot.dice().between(10_000, 99_999) + ""),
            field("country_code$", slot -> slot.owner().pick(COUNTRIES)),
            field("country(?:_name)?$", Scalars::country),
            field("currency(?:_code)?$", slot -> slot.owner().pick(List.of("USD", "EUR", "GBP", "JPY"))),
            field("(?:locale|language|lang)(?:_code)?$", slot -> slot.dice().pick(List.of("en", "de", "fr", "ja"))),
            field("time_?zone$", slot -> slot.dice().pick(List.of("Europe/Oslo", "America/Chicago", "Asia/Tokyo"))),
            field("colou?r$", slot -> "#" + slot.hex(6)),
            field("(?:sha|hash|oid|checksum|token)$", slot -> slot.hex(40)),
            field("(?:slug|key)$", Slot::slug),
            field("path$", slot -> "/" + slot.slug()),
            field("(?:code|sku|reference)$", slot -> slot.hex(6).toUpperCase(Locale.ROOT)),
            field(
                    "version$",
                    slot -> slot.dice().below(5) + "." + slot.dice().derive(1).below(20) + ".0"),
            field("(?:status|state)$", slot -> slot.dice().pick(List.of("active", "pending", "closed"))),
            field("(?:job|job_title|occupation|role)$", slot -> Words.JOBS.pick(slot.dice())),
            field("(?:category|department)$", slot -> Words.DEPARTMENTS.pick(slot.dice())),
            field("(?:" + MONEY + ")$", slot -> slot.money().toPlainString()),
            field("(?:title|subject|headline|summary|tagline)$", slot -> Words.PHRASES.pick(slot.dice())),
            field("(?:description|body|bio|content|text|message|comment|note)s?$", Slot::sentences),
            rule("(?:" + PEOPLE + ")\\.(?:display_)?name$", Slot::fullName),
            rule("(?:company|organi[sz]ation|brand|vendor)\\.name$", slot -> Words.COMPANIES.pick(slot.owner())),
            rule("(?:product|item|variant)\\.name$", slot -> Words.PRODUCTS.pick(slot.owner())),
            rule("city\\.name$", slot -> Words.CITIES.pick(slot.owner())),
            rule("country\\.name$", Scalars::country),
            field("(?:name|label)$", Slot::label));

    private static final List<Rule> WHOLE_NUMBERS = List.of(
            field("age$", slot -> slot.dice().between(18, 79)),
            field("year$", slot -> slot.dice().between(1980, 2025)),
            field("month$", slot -> slot.dice().between(1, 12)),
            field("day$", slot -> slot.dice().between(1, 28)),
            field("(?:rating|stars|priority|level)$", slot -> slot.dice().between(1, 5)),
            field("(?:percent|percentage|progress|score)$", slot -> slot.dice().between(0, 100)),
            field("(?:quantity|qty)$", slot -> slot.dice().between(1, 12)),
            field("(?:id|number)$", Slot::serial),
            field(
                    "(?:cents|" + MONEY + ")$",
                    slot -> slot.money().unscaledValue().intValue()),
            field(MOMENTS, slot -> slot.later().getEpochSecond()));

    private static final List<Rule> FRACTIONS = List.of(
            field("(?:lat|latitude)$", slot -> slot.dice().between(-600_000, 700_000) / 10_000.0),
            field("(?:lng|lon|longitude)$", slot -> slot.dice().between(-1_800_000, 1_800_000) / 10_000.0),
            field("(?:rating|stars)$", slot -> slot.dice().between(10, 50) / 10.0),
            field("(?:percent|percentage|progress|score)$", slot -> slot.dice().between(0, 1_000) / 10.0),
            field("(?:ratio|rate|probability)$", slot -> slot.dice().between(0, 100) / 100.0));

    /** For a custom scalar, by its name in lower case. */
    private static final List<Rule> CUSTOM = List.of(
            rule("email", Slot::email),
            rule("[ug]uid", Slot::uuid),
            rule("phone", Slot::phone),
            rule("ipaddress|ipv4|^inet$", Slot::address),
            rule("^awsjson$", slot -> Json.write(object(slot))),
            rule("json|^(?:map|object|any)$", Scalars::object),
            rule("html", slot -> "<p>" + slot.sentences() + "</p>"),
            rule("objectid", slot -> slot.hex(40)),
            rule(
                    "base64",
                    slot -> Base64.getEncoder().encodeToString(slot.words().getBytes(UTF_8))),
            rule("colou?r", slot -> "#" + slot.hex(6)),
            rule(
                    "duration",
                    slot -> Duration.ofMinutes(slot.dice().between(1, 300)).toString()),
            rule("money", Slot::money));

    private record Rule(Pattern names, Function<Slot, Object> make) {}

    private Scalars() {}

    static Function<Slot, Object> of(String owner, String field, String scalar) {
        String place = singular(snake(owner)) + "." + snake(field);
        return switch (scalar) {
            case "Boolean" -> slot -> slot.dice().below(2) == 0;
            case "ID" -> slot -> String.valueOf(slot.serial());
            case "Int" -> find(WHOLE_NUMBERS, place).orElse(slot -> slot.dice().below(1_000));
            case "Float" -> find(FRACTIONS, place).orElse(slot -> slot.money().doubleValue());
            case "String" -> text(place);
            default -> custom(bare(scalar), place);
        };
    }

    /** Whether a scalar of that name holds whole numbers, as {@code Long}, {@code smallint} and {@code UInt64} do. */
    static boolean isWhole(String scalar) {
        return bare(scalar).matches(KINDS_OF_NUMBER + "(?:int(?:eger)?\\d*|long|short)");
    }

    private static Function<Slot, Object> custom(String scalar, String place) {
        Function<Slot, Instant> moment = moment(place);
        if (scalar.equals("awstimestamp")) {
            return moment.andThen(Instant::getEpochSecond);
        }
        if (scalar.matches(".*(datetime|timestamp|instant).*")) {
            return moment.andThen(time -> time.toString().replaceFirst("Z", scalar.startsWith("local") ? "" : "Z"));
        }
        if (scalar.endsWith("date")) {
            return moment.andThen(Scalars::day);
        }
        if (scalar.endsWith("time")) {
            return moment.andThen(time -> time.toString().replaceAll(".*T|Z", ""));
        }
        if (scalar.matches(".*ur[li]")) {
            return has(place, "\\..*(?:" + PICTURES + ")") ? Slot::picture : Slot::url;
        }
        if (isWhole(scalar)) {
            return find(WHOLE_NUMBERS, place).orElse(slot -> slot.dice().between(1, 999));
        }
        if (scalar.matches(KINDS_OF_NUMBER + "(?:float\\d*|double|real)")) {
            return find(FRACTIONS, place).orElse(slot -> slot.money().doubleValue());
        }
        if (scalar.matches(".*decimal.*|numeric")) {
            return find(FRACTIONS, place).orElse(Slot::money);
        }
        return find(CUSTOM, scalar).orElseGet(() -> text(place));
    }

    private static Function<Slot, Object> text(String place) {
        if (has(place, "[._]" + MOMENTS)) {
            return moment(place).andThen(Instant::toString);
        }
        if (has(place, "[._](?:date|birthday|date_of_birth)$")) {
            return moment(place).andThen(Scalars::day);
        }
        if (has(place, "[._]ids?$")) {
            return slot -> String.valueOf(slot.serial());
        }
        return find(TEXTS, place).orElse(Slot::words);
    }

    /** What is created or started comes before all else that happens to it. */
    private static Function<Slot, Instant> moment(String place) {
        if (has(place, "\\..*(?:birth|born)")) {
            return Slot::birth;
        }
        return has(place, "\\..*(?:creat|start|begin|open|join)") ? Slot::start : Slot::later;
    }

    private static String day(Instant moment) {
        return LocalDate.ofInstant(moment, ZoneOffset.UTC).toString();
    }

    private static Object country(Slot slot) {
        return new Locale.Builder()
                .setRegion(slot.owner().pick(COUNTRIES))
                .build()
                .getDisplayCountry(Locale.ENGLISH);
    }

    private static Object object(Slot slot) {
        return Map.of("label", slot.words());
    }

    private static Optional<Function<Slot, Object>> find(List<Rule> rules, String name) {
        return rules.stream()
                .filter(rule -> rule.names().matcher(name).find())
                .findFirst()
                .map(Rule::make);
    }

    private static boolean has(String name, String pattern) {
        return Pattern.compile(pattern).matcher(name).find();
    }

    /** A rule for the words in a field's name. */
    private static Rule field(String words, Function<Slot, Object> make) {
        return rule("\\.(?:\\w*_)?" + words, make);
    }

    private static Rule rule(String pattern, Function<Slot, Object> make) {
        return new Rule(Pattern.compile(pattern), make);
    }

    /** Types that are made from tables are called {@code users} and {@code companies}. */
    private static String singular(String name) {
        return name.replaceFirst("people$", "person").replaceFirst("ies$", "y").replaceFirst("s$", "");
    }

    private static String bare(String scalar) {
        return scalar.toLowerCase(Locale.ROOT).replace("_", "");
    }

    private static String snake(String name) {
        return name.replaceAll("(?<=[a-z0-9])(?=[A-Z])", "_").toLowerCase(Locale.ROOT);
    }
}
