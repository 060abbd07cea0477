package dev.sextant.client.schema;

import dev.sextant.client.Adapter;
import dev.sextant.client.ClientException;
import dev.sextant.client.ClientException.Kind;
import dev.sextant.client.Request;
import dev.sextant.client.Response;
import dev.sextant.client.ResponseError;
import dev.sextant.client.ResponseEvent;
import dev.sextant.client.internal.call.MaskingAdapter;
import dev.sextant.client.internal.call.SecretMasker;
import dev.sextant.client.text.TextFile;
import dev.sextant.core.definition.Schemas;
import dev.sextant.core.error.Result;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.source.Source;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;

/** Asks a server for its schema, again and differently until it answers or there is nothing left to try. */
final class Introspector {
    private static final String ORIGIN = "What the server sent";
    private static final Set<Integer> NO_USE_ASKING_AGAIN = Set.of(401, 403, 429);
    private static final int QUOTED_LENGTH = 300;

    private final Adapter adapter;
    private final SecretMasker masks;
    private volatile String advice = "";

    Introspector(Adapter server) {
        this.masks = server instanceof MaskingAdapter remote ? remote.masks() : new SecretMasker();
        this.adapter = (request, listener) -> server.send(request, event -> {
            if (event instanceof ResponseEvent.Advice given) {
                advice = given.text();
            }
            listener.accept(event);
        });
    }

    LoadedSchema load() {
        IntrospectionQuery query = IntrospectionQuery.FULL;
        while (true) {
            Response response = ask(query);
            Optional<Map<?, ?>> schema = objectAt(response, "__schema");
            if (schema.isPresent()) {
                return complete(query, schema.get());
            }
            int status = response.status().orElse(0);
            if (NO_USE_ASKING_AGAIN.contains(status)) {
                throw new ClientException(
                        Kind.REJECTED,
                        "The server answered HTTP " + status + " when asked for its schema" + quote(response),
                        (advice + " A schema file works too.").strip());
            }
            Optional<IntrospectionQuery> less = query.lessAfter(messagesOf(response));
            if (less.isEmpty()) {
                return askSubgraph().orElseThrow(() -> switchedOff(response));
            }
            query = less.get();
        }
    }

    private LoadedSchema complete(IntrospectionQuery query, Map<?, ?> schema) {
        Result<Schema> result = Schemas.fromIntrospection(Map.of("__schema", schema));
        if (result.errors().stream().noneMatch(error -> error.extensions().containsValue(Schemas.TYPE_TOO_DEEP))) {
            return LoadedSchema.of(result, ORIGIN);
        }
        IntrospectionQuery deeper = query.deeper().orElseThrow(() -> tooDeep(query));
        return complete(deeper, objectAt(ask(deeper), "__schema").orElseThrow(() -> tooDeep(query)));
    }

    /** A federation subgraph gives its SDL to the gateway, often also with introspection off. */
    private Optional<LoadedSchema> askSubgraph() {
        Response response;
        try {
            response = await(Request.of("{ _service { sdl } }"));
        } catch (ClientException e) {
            if (e.kind() == Kind.INTERRUPTED) {
                throw e;
            }
            return Optional.empty();
        }
        return objectAt(response, "_service")
                .map(service -> service.get("sdl") instanceof String sdl ? new Source("_service.sdl", sdl) : null)
                .map(sdl -> LoadedSchema.of(Schemas.fromSdl(List.of(sdl)), ORIGIN));
    }

    private Response ask(IntrospectionQuery query) {
        return await(Request.of(query.text()).withOperationName("IntrospectionQuery"));
    }

    private Response await(Request request) {
        CompletableFuture<Response> response = adapter.fetch(request);
        try {
            return response.get();
        } catch (InterruptedException e) {
            response.cancel(true);
            Thread.currentThread().interrupt();
            throw new ClientException(Kind.INTERRUPTED, "Loading the schema was stopped.", "", e);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof ClientException known
                    ? known
                    : new ClientException(Kind.INTERNAL, "The adapter failed: " + e.getCause(), "", e);
        }
    }

    private static Optional<Map<?, ?>> objectAt(Response response, String rootField) {
        if (response.body().size() > TextFile.SCHEMA_MEGABYTES << 20) {
            throw new ClientException(
                    Kind.TOO_LARGE, "The schema is larger than the limit of " + TextFile.SCHEMA_MEGABYTES + " MB.", "");
        }
        return response.toMap().get("data") instanceof Map<?, ?> data && data.get(rootField) instanceof Map<?, ?> value
                ? Optional.of(value)
                : Optional.empty();
    }

    private static String messagesOf(Response response) {
        return response.errors().stream().map(ResponseError::message).collect(Collectors.joining("\n"));
    }

    private String quote(Response response) {
        if (response.errors().isEmpty()) {
            return ".";
        }
        String first = masks.text(response.errors().get(0).message());
        return ": \"" + (first.length() > QUOTED_LENGTH ? first.substring(0, QUOTED_LENGTH) + "…" : first) + "\"";
    }

    private ClientException switchedOff(Response response) {
        return new ClientException(
                Kind.NO_INTROSPECTION,
                "The server does not answer introspection" + quote(response),
                "It may be switched off, or need credentials. Use a schema file; operations still run on the server.");
    }

    private static ClientException tooDeep(IntrospectionQuery query) {
        return new ClientException(
                Kind.NO_INTROSPECTION,
                "A type has more than " + query.depth()
                        + " list and non-null wrappers, and introspection reaches no deeper.",
                "Use a schema file; operations still run on the server.");
    }
}
