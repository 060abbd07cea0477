package dev.sextant.app.testing;

import dev.sextant.app.run.SelectedOperation;
import dev.sextant.client.Request;
import dev.sextant.client.Response;
import dev.sextant.client.json.JsonValue;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.language.Parser;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.ObjectType;
import dev.sextant.core.schema.OutputField;
import dev.sextant.core.schema.Schema;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Which of a schema's fields have come back with a value other than null. Any thread may add to it. */
public final class Coverage {
    private final Schema schema;
    private final Set<OutputField> covered = new HashSet<>();
    private final Map<List<String>, Optional<ResultShape>> shapes = new HashMap<>();

    public Coverage(Schema schema) {
        this.schema = schema;
    }

    public void add(StepAnswer answer) {
        answer.responses().forEach(response -> add(answer.request(), response));
    }

    private synchronized void add(Request request, Response response) {
        String name = request.operationName().orElse("");
        JsonValue data = response.json().get("data");
        Optional<ResultShape> shape = shapes.computeIfAbsent(List.of(request.document(), name), any -> {
            Parsed parsed = Parser.parse(request.document());
            return SelectedOperation.find(parsed, name)
                    .flatMap(operation -> ResultShape.of(schema, parsed.document(), operation));
        });
        if (data != null && shape.isPresent()) {
            walk(data, shape.get());
        }
    }

    /** The fields of objects and interfaces, but not those of introspection. */
    public List<OutputField> fields() {
        return schema.types().stream()
                .filter(type -> !type.name().startsWith("__"))
                .flatMap(type -> type instanceof CompositeType owner ? owner.fields().stream() : Stream.empty())
                .toList();
    }

    /** A field of an interface counts as covered once that of any implementation is. */
    public synchronized List<OutputField> uncovered() {
        return fields().stream()
                .filter(field -> !covered.contains(field)
                        && field.owner().possibleTypes().stream()
                                .noneMatch(type -> covered.contains(type.field(field.name()))))
                .toList();
    }

    /** Without {@code __typename}, a field that is selected on an interface covers no implementation's. */
    private void walk(JsonValue value, ResultShape shape) {
        if (value.kind() == JsonValue.Kind.ARRAY) {
            shape.item().ifPresent(item -> value.children().forEach(child -> walk(child, item)));
            return;
        }
        JsonValue typename = value.get("__typename");
        ObjectType concrete =
                typename != null && schema.type(String.valueOf(typename.toPlain())) instanceof ObjectType object
                        ? object
                        : null;
        shape.keys().forEach((key, fields) -> {
            JsonValue member = value.get(key);
            if (member != null && member.kind() != JsonValue.Kind.NULL) {
                fields.forEach(field -> covered.add(
                        concrete == null
                                ? field.definition()
                                : Objects.requireNonNullElse(
                                        concrete.field(field.definition().name()), field.definition())));
                if (member.isContainer()) {
                    walk(member, shape.member(key).orElseThrow());
                }
            }
        });
    }
}
