package dev.sextant.client.typed;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import java.lang.reflect.Type;
import java.util.List;
import java.util.function.Function;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * The base of a generated entity: a read-only object of a result. Entities are equal if their primary keys are or,
 * without those, all that was selected.
 *
 * @param <E> the subclass itself
 * @param <C> the client's context
 * @param <D> the type's DTO
 */
public abstract class Entity<E extends Entity<E, C, D>, C extends ClientContext, D> {
    private final EntityData data;
    private final Function<EntityData, E> constructor;
    private final Class<D> dto;
    private final String typename;
    private final String projection;
    private final List<String> primaryKey;

    /** An entity of a type, whose fields the projection of that name selects. */
    protected Entity(
            EntityData data,
            Function<EntityData, E> constructor,
            Class<D> dto,
            String typename,
            String projection,
            String... primaryKey) {
        this.data = data;
        this.constructor = constructor;
        this.dto = dto;
        this.typename = typename;
        this.projection = projection;
        this.primaryKey = List.of(primaryKey);
    }

    /** The context that it came from, for the requests that follow. */
    @SuppressWarnings("unchecked") // Only that context makes these entities.
    public final C context() {
        return (C) data.context();
    }

    /** The name of its type. */
    public final String typename() {
        return data.typename().isEmpty() ? typename : data.typename();
    }

    /** A view for reading the field that was selected under an alias, as in {@code ship.as("feet").length()}. */
    public final E as(String alias) {
        return constructor.apply(new EntityData(data.json(), data.context(), alias));
    }

    /** A copy as a DTO, in which the fields that were not selected are null. */
    public final D toDto() {
        return convert(data.json(), dto, "The " + typename());
    }

    /** Reads a scalar or an enum. */
    protected final <T> Function<JsonNode, T> leafOf(Class<T> type) {
        return json -> convert(json, type, "A value of the " + typename());
    }

    /** Reads a scalar whose class is generic. */
    protected final <T> Function<JsonNode, T> leafOf(TypeReference<T> type) {
        return json -> convert(json, type.getType(), "A value of the " + typename());
    }

    /** Reads an object. */
    protected final <T> Function<JsonNode, T> objectOf(Function<EntityData, T> entity) {
        return json -> entity.apply(new EntityData(json, data.context(), null));
    }

    /** Reads a list, which may hold nulls. */
    protected final <T> Function<JsonNode, List<T>> listOf(Function<JsonNode, T> item) {
        return json -> {
            if (!json.isArray()) {
                throw new IllegalStateException("A value of the " + typename() + " should be a list, and is not.");
            }
            return StreamSupport.stream(json.spliterator(), false)
                    .map(each -> each.isNull() ? null : item.apply(each))
                    .toList();
        };
    }

    /**
     * The value of a field.
     *
     * @throws IllegalStateException if it was not selected
     */
    protected final <T> @Nullable T read(String field, Function<JsonNode, T> reader) {
        JsonNode value = data.json().get(data.alias().orElse(field));
        if (value == null) {
            String under = data.alias()
                    .map(alias -> " under the alias \"" + alias + "\"")
                    .orElse("");
            throw new IllegalStateException(
                    "The field \"" + field + "\" was not selected" + under + ". Add it to the " + projection + ".");
        }
        return value.isNull() ? null : reader.apply(value);
    }

    /**
     * The value of a field whose type, as GraphQL writes it, forbids null.
     *
     * @throws IllegalStateException if it was not selected, or is null all the same
     */
    protected final <T> T read(String field, String type, Function<JsonNode, T> reader) {
        T value = read(field, reader);
        if (value == null) {
            throw new IllegalStateException("The server sent null for " + typename() + "." + field
                    + ", which is of type " + type + ". If its schema has changed, generate the client again.");
        }
        return value;
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Entity<?, ?, ?> entity
                && dto.equals(entity.dto)
                && identity().equals(entity.identity());
    }

    @Override
    public final int hashCode() {
        return identity().hashCode();
    }

    @Override
    public final String toString() {
        return typename() + data.json();
    }

    private Object identity() {
        JsonNode json = data.json();
        return !primaryKey.isEmpty() && primaryKey.stream().allMatch(json::has)
                ? primaryKey.stream().map(json::get).toList()
                : json;
    }

    @SuppressWarnings("TypeParameterUnusedInFormals") // Each caller passes the type of T.
    private <T> T convert(JsonNode json, Type target, String subject) {
        JavaType type = data.context().mapper().constructType(target);
        try {
            return data.context().mapper().treeToValue(json, type);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(
                    subject + " cannot be read as " + type.getRawClass().getSimpleName() + ": "
                            + e.getOriginalMessage(),
                    e);
        }
    }
}
