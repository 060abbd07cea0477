package dev.sextant.mock.generated;

import dev.sextant.client.ClientException;
import dev.sextant.client.json.Json;
import dev.sextant.core.error.GraphQLException;
import dev.sextant.core.error.Result;
import dev.sextant.core.language.SchemaCoordinate;
import dev.sextant.core.schema.ListType;
import dev.sextant.core.schema.NamedType;
import dev.sextant.core.schema.ObjectType;
import dev.sextant.core.schema.OutputField;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.SchemaElement;
import dev.sextant.core.schema.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The values and failures of {@link DataSettings}, checked against a schema. */
final class Overrides {
    private final Schema schema;
    private final Map<SchemaElement, List<@Nullable Object>> choices = new HashMap<>();
    private final Map<SchemaElement, String> failures = new HashMap<>();

    Overrides(Schema schema, DataSettings settings) {
        this.schema = schema;
        settings.values().forEach((coordinate, value) -> {
            SchemaElement element = find(coordinate);
            List<@Nullable Object> options = optionsFor(element, value);
            spread(element, choices, options);
        });
        settings.failures().forEach((coordinate, message) -> {
            if (!(find(coordinate) instanceof OutputField field)) {
                throw invalid(coordinate + " is not a field, so it cannot fail.");
            }
            spread(field, failures, message);
        });
    }

    boolean has(SchemaElement element) {
        return choices.containsKey(element);
    }

    @Nullable
    Object pick(SchemaElement element, SeededRandom dice) {
        List<@Nullable Object> options = Objects.requireNonNull(choices.get(element));
        return options.get(dice.below(options.size()));
    }

    boolean fails(OutputField field) {
        return failures.containsKey(field);
    }

    void failIfToldTo(OutputField field) {
        String message = failures.get(field);
        if (message != null) {
            throw new GraphQLException(message);
        }
    }

    /** The length of a paged list, if its count has been set. */
    OptionalInt total(ObjectType wrapper, SeededRandom dice) {
        for (String name : Pages.totals(wrapper)) {
            OutputField count = wrapper.field(name);
            if (count != null && has(count) && pick(count, dice) instanceof Number number) {
                return OptionalInt.of(Math.max(0, number.intValue()));
            }
        }
        return OptionalInt.empty();
    }

    private List<@Nullable Object> optionsFor(SchemaElement element, @Nullable Object value) {
        Type type = element instanceof OutputField field ? field.type() : (NamedType) element;
        boolean isChoice = value instanceof List<?> list && !list.isEmpty() && !(type.nullable() instanceof ListType);
        List<@Nullable Object> options =
                isChoice ? new ArrayList<>((List<?>) Objects.requireNonNull(value)) : Collections.singletonList(value);
        for (Object option : options) {
            if (!InputEcho.fits(option, type, schema)) {
                throw invalid(
                        element.coordinate() + " is of type " + type + ", and cannot be " + Json.write(option) + ".");
            }
        }
        return options;
    }

    private SchemaElement find(String coordinate) {
        Result<SchemaCoordinate> parsed = SchemaCoordinate.parse(coordinate);
        SchemaElement element = parsed.isSuccess() ? schema.find(parsed.orThrow()) : null;
        if (element instanceof OutputField || (element instanceof NamedType type && type.isLeaf())) {
            return element;
        }
        throw invalid("the schema has no field, scalar or enum \"" + coordinate + "\".");
    }

    /** What is said of an interface's field holds for those who implement it, unless they have their own. */
    private static <T> void spread(SchemaElement element, Map<SchemaElement, T> into, T value) {
        into.put(element, value);
        if (element instanceof OutputField field) {
            field.owner().possibleTypes().stream()
                    .flatMap(type -> Stream.ofNullable(type.field(field.name())))
                    .forEach(own -> into.putIfAbsent(own, value));
        }
    }

    private static ClientException invalid(String what) {
        return ClientException.invalidInput(
                "In the settings of mock data, " + what,
                "Name a field as in User.email, or a scalar as in DateTime, with a value of its type.");
    }
}
