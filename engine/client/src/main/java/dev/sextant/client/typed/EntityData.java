package dev.sextant.client.typed;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An object of a response, for a generated entity to read. */
public final class EntityData {
    private final JsonNode json;
    private final ClientContext context;
    private final @Nullable String alias;

    EntityData(JsonNode json, ClientContext context, @Nullable String alias) {
        this.json = json;
        this.context = context;
        this.alias = alias;
    }

    /** The name of its type, if the response has it; otherwise empty. */
    public String typename() {
        return json.path(context.discriminator()).asText("");
    }

    JsonNode json() {
        return json;
    }

    ClientContext context() {
        return context;
    }

    Optional<String> alias() {
        return Optional.ofNullable(alias);
    }
}
