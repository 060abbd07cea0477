package dev.sextant.mock.generated;

import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.ListType;
import dev.sextant.core.schema.NonNullType;
import dev.sextant.core.schema.ObjectType;
import dev.sextant.core.schema.OutputField;
import dev.sextant.core.schema.ScalarType;
import dev.sextant.core.schema.Schema;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the result of a mutation says, beside the input that it echoes. */
final class Payloads {
    private static final Pattern ERRORS =
            Pattern.compile("(?:\\w*_)?errors?|\\w+Errors?|error(?:Message|Code|_message|_code)");
    private static final Pattern SUCCESS = Pattern.compile("ok|success|successful|succeeded");
    private static final Pattern DELETED = Pattern.compile("deleted\\w*(?:Id|_id)");
    private static final Pattern CHANGED = Pattern.compile("returning|records");
    private static final Pattern COUNT = Pattern.compile("affected_rows|affectedRows|affectedCount|count");

    private Payloads() {}

    /** The values by which a payload tells that all went well. */
    static Map<String, Object> success(MockObject payload, Schema schema) {
        Map<String, Object> values = new HashMap<>();
        Object id = payload.given().get(Ids.FIELD);
        for (OutputField field : payload.type().fields()) {
            if (is(field, ERRORS) && field.type().nullable() instanceof ListType) {
                values.put(field.name(), List.of());
            } else if (is(field, ERRORS) && isFlag(field)) {
                values.put(field.name(), false);
            } else if (is(field, ERRORS) && !(field.type() instanceof NonNullType)) {
                values.put(field.name(), Optional.empty());
            } else if (is(field, SUCCESS) && isFlag(field)) {
                values.put(field.name(), true);
            } else if (is(field, DELETED) && id != null && InputEcho.fits(id, field.type(), schema)) {
                values.put(field.name(), id);
            }
        }
        return values;
    }

    static boolean isFlag(OutputField field) {
        return field.type().nullable() instanceof ScalarType scalar
                && scalar.name().equals("Boolean");
    }

    /** The list of a payload that has no other objects, such as {@code returning}. */
    static Optional<OutputField> rows(ObjectType payload) {
        List<OutputField> objects = payload.fields().stream()
                .filter(field -> field.type().named() instanceof CompositeType && !is(field, ERRORS))
                .toList();
        return objects.stream().findFirst().filter(field -> objects.size() == 1 && Pages.holdsItems(field));
    }

    /** The fields that count those rows. */
    static List<OutputField> counts(ObjectType payload) {
        return payload.fields().stream()
                .filter(field -> is(field, COUNT) && field.type().nullable() instanceof ScalarType)
                .toList();
    }

    /** What each object in a list is given, if the mutation is about them: by their ids, their inputs, or the list's name. */
    static List<Map<String, @Nullable Object>> inputs(
            Map<String, @Nullable Object> given, OutputField list, SeededRandom dice) {
        CompositeType row = (CompositeType) list.type().named();
        if (given.get("ids") instanceof List<?> ids) {
            return ids.stream().map(id -> withId(given, id)).toList();
        }
        for (String name : new TreeSet<>(given.keySet())) {
            if (row.field(name) == null
                    && given.get(name) instanceof List<?> items
                    && !items.isEmpty()
                    && items.stream().allMatch(item -> describes(item, row))) {
                return items.stream()
                        .map(item -> InputEcho.members((Map<?, ?>) item))
                        .toList();
            }
        }
        int count =
                InputEcho.id(given, row) == null ? Slice.ofList(Map.of(), dice).total() : 1;
        return is(list, CHANGED) ? Collections.nCopies(count, given) : List.of();
    }

    private static Map<String, @Nullable Object> withId(Map<String, @Nullable Object> given, @Nullable Object id) {
        Map<String, @Nullable Object> values = new HashMap<>(given);
        values.put(Ids.FIELD, id);
        return values;
    }

    private static boolean describes(@Nullable Object item, CompositeType row) {
        return item instanceof Map<?, ?> input
                && input.keySet().stream().anyMatch(name -> row.field(String.valueOf(name)) != null);
    }

    private static boolean is(OutputField field, Pattern names) {
        return names.matcher(field.name()).matches();
    }
}
