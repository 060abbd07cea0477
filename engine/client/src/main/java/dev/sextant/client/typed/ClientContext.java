package dev.sextant.client.typed;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.sextant.client.Adapter;
import dev.sextant.core.ast.Document;
import java.util.Objects;
import java.util.function.Function;

/** The base of a generated context. It only builds text and variables, and hands them to an adapter. */
public abstract class ClientContext {
    private final Adapter adapter;
    private final ObjectMapper mapper;
    private final String discriminator;

    /** A context whose responses name an object's type under the given key. */
    protected ClientContext(Adapter adapter, ObjectMapper mapper, String discriminator) {
        this.adapter = Objects.requireNonNull(adapter);
        this.mapper = mapper;
        this.discriminator = discriminator;
    }

    /** Where operations run. */
    public final Adapter adapter() {
        return adapter;
    }

    /** An operation of a projection's document, whose data is read as an entity. */
    protected final <T> TypedOperation<T> prepare(Document document, Function<EntityData, T> entity) {
        return new TypedOperation<>(Binding.of(document, mapper), this, entity);
    }

    final ObjectMapper mapper() {
        return mapper;
    }

    final String discriminator() {
        return discriminator;
    }
}
