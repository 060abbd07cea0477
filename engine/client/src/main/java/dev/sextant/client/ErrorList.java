package dev.sextant.client;

import static java.util.Objects.requireNonNull;

import dev.sextant.client.json.JsonException;
import dev.sextant.client.json.JsonValue;
import java.util.AbstractList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** The errors of a response. Each is read when it is asked for, since there may be one for every value. */
final class ErrorList extends AbstractList<ResponseError> implements RandomAccess {
    private static final int LARGEST_READ = 1 << 20;

    private final JsonValue entries;

    private ErrorList(JsonValue entries) {
        this.entries = entries;
    }

    /** Some servers send one error, or only its message, where the list should be. */
    static List<ResponseError> of(@Nullable JsonValue errors) {
        if (errors == null) {
            return List.of();
        }
        return switch (errors.kind()) {
            case ARRAY -> new ErrorList(errors);
            case OBJECT, STRING -> List.of(read(errors));
            case NUMBER, BOOLEAN, NULL -> List.of();
        };
    }

    @Override
    public ResponseError get(int position) {
        return read(requireNonNull(entries.get(Objects.checkIndex(position, size()))));
    }

    @Override
    public int size() {
        return entries.size();
    }

    private static boolean isSmall(JsonValue value) {
        return value.end() - value.start() <= LARGEST_READ;
    }

    /** The members that are known, with those that are too large to hold cut short. */
    private static Object abridged(JsonValue entry) {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        for (String key : List.of("message", "locations", "path", "extensions")) {
            JsonValue member = entry.get(key);
            if (member != null) {
                members.put(key, isSmall(member) ? member.toPlain() : member.text(LARGEST_READ));
            }
        }
        return members.isEmpty() ? entry.text(LARGEST_READ) : members;
    }

    private static ResponseError read(JsonValue entry) {
        try {
            return ResponseError.from(isSmall(entry) ? entry.toPlain() : abridged(entry));
        } catch (JsonException hugeExponent) {
            return ResponseError.from(entry.text());
        }
    }
}
