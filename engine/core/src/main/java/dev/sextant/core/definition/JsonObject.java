package dev.sextant.core.definition;

import dev.sextant.core.ast.Name;
import dev.sextant.core.ast.Origin;
import dev.sextant.core.error.GraphQLError;
import dev.sextant.core.error.GraphQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An object of an introspection result, which knows its path so that a wrong shape can be reported with its place. */
final class JsonObject {
    private final Map<?, ?> entries;
    private final Supplier<String> path;

    JsonObject(Map<?, ?> entries, Supplier<String> path) {
        this.entries = entries;
        this.path = path;
    }

    boolean has(String key) {
        return entries.get(key) != null;
    }

    boolean flag(String key) {
        return entries.get(key) instanceof Boolean flag && flag;
    }

    @Nullable
    String optionalString(String key) {
        return has(key) ? string(key) : null;
    }

    String string(String key) {
        return as(String.class, entries.get(key), key, "a string");
    }

    Name name() {
        String name = string("name");
        if (!Name.isValid(name)) {
            throw new GraphQLException(wrong("name", "a GraphQL name"));
        }
        return new Name(name, Origin.NONE);
    }

    JsonObject object(String key) {
        return new JsonObject(as(Map.class, entries.get(key), key, "an object"), () -> path.get() + "." + key);
    }

    /** The items of a list, which may be absent. */
    List<?> list(String key) {
        return has(key) ? as(List.class, entries.get(key), key, "a list") : List.of();
    }

    /** The objects of a list, which may be absent, each turned into something else. */
    <T> List<T> map(String key, Function<JsonObject, T> read) {
        List<T> result = new ArrayList<>();
        for (Object item : list(key)) {
            int index = result.size();
            Map<?, ?> object = as(Map.class, item, key, "a list of objects");
            result.add(read.apply(new JsonObject(
                    object,
                    () -> path.get() + "." + key + "["
                            + (object.get("name") instanceof String name && Name.isValid(name) ? name : index) + "]")));
        }
        return result;
    }

    GraphQLError wrong(String key, String expected) {
        return GraphQLError.of("In the introspection result, " + path.get() + "." + key + " must be " + expected + ".");
    }

    private <T> T as(Class<T> type, @Nullable Object value, String key, String expected) {
        if (!type.isInstance(value)) {
            throw new GraphQLException(wrong(key, expected));
        }
        return type.cast(value);
    }
}
