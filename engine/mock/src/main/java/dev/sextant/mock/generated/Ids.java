package dev.sextant.mock.generated;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.client.json.Json;
import dev.sextant.client.json.JsonException;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.ObjectType;
import dev.sextant.core.schema.OutputField;
import dev.sextant.core.schema.ScalarType;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The ids of generated objects. All that is known of an object derives from its id, so it needs no memory to be the same
 * wherever it appears. A textual id therefore names the type, and holds the arguments that the object was looked up by.
 */
final class Ids {
    static final String FIELD = "id";

    private static final Pattern BETWEEN_WORDS = Pattern.compile("\\W+");
    private static final Pattern FORM = Pattern.compile("(\\w+)-\\d+(?:-([\\w-]+))?");

    private Ids() {}

    static boolean has(CompositeType type) {
        OutputField id = type.field(FIELD);
        return id != null && id.type().nullable() instanceof ScalarType;
    }

    /** The id of that number, in the scalar that the type's ids have. */
    static Object make(ObjectType type, int serial, Map<String, @Nullable Object> keys) {
        String scalar =
                Objects.requireNonNull(type.field(FIELD)).type().named().name().toLowerCase(Locale.ROOT);
        if (Scalars.isWhole(scalar) || scalar.matches("float|numeric")) {
            return serial;
        }
        if (scalar.matches(".*[ug]uid.*")) {
            SeededRandom dice = new SeededRandom(serial).derive(type.name());
            return new Slot(dice, dice, serial).uuid();
        }
        String plain = type.name() + "-" + serial;
        return keys.isEmpty()
                ? plain
                : plain + "-"
                        + Base64.getUrlEncoder()
                                .withoutPadding()
                                .encodeToString(Json.write(new TreeMap<>(keys)).getBytes(UTF_8));
    }

    /** The type that an id names: one of ours, or one like {@code gid://shop/Product/3}. */
    static Optional<ObjectType> typeIn(Object id, List<ObjectType> possible) {
        return BETWEEN_WORDS
                .splitAsStream(id.toString())
                .flatMap(word -> possible.stream().filter(type -> type.name().equals(word)))
                .findFirst();
    }

    static Map<String, @Nullable Object> keysIn(Object id) {
        Matcher parts = FORM.matcher(id.toString());
        try {
            return parts.matches() && parts.group(2) != null
                    ? Json.parseObject(new String(Base64.getUrlDecoder().decode(parts.group(2)), UTF_8))
                    : Map.of();
        } catch (IllegalArgumentException | JsonException notOneOfOurs) {
            return Map.of();
        }
    }
}
