package dev.sextant.client;

import static java.util.Objects.requireNonNull;

import dev.sextant.client.json.JsonException;
import dev.sextant.client.json.JsonValue;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** The errors of a response. Each is read when it is asked for, since there may be one for every value. */
final class ErrorList extends AbstractList<ResponseError> implements RandomAccess {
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

    private static ResponseError read(JsonValue entry) {
        try {
            return ResponseError.from(entry.toPlain());
        } catch (JsonException hugeExponent) {
            return ResponseError.from(entry.text());
        }
    }
}
