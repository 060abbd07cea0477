package dev.sextant.client.typed;

import com.fasterxml.jackson.databind.JsonNode;
import dev.sextant.client.ClientException;
import dev.sextant.client.Request;
import dev.sextant.client.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Flow;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * An operation that is ready, and has not been sent. It can be run any number of times.
 *
 * @param <T> the entity of its root type
 */
public final class TypedOperation<T> {
    private final Request request;
    private final ClientContext context;
    private final Function<EntityData, T> entity;

    TypedOperation(Request request, ClientContext context, Function<EntityData, T> entity) {
        this.request = request;
        this.context = context;
        this.entity = entity;
    }

    /** The text and the variables. */
    public Request request() {
        return request;
    }

    /**
     * Runs it, and waits for the reply, which may have errors.
     *
     * @throws ClientException if there is no reply
     */
    public Reply<T> execute() {
        CompletableFuture<Reply<T>> reply = executeAsync();
        try {
            return reply.get();
        } catch (InterruptedException e) {
            reply.cancel(true);
            throw Events.interrupted(e);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e.getCause());
        }
    }

    /** Runs it. Cancelling the future cancels the operation. */
    public CompletableFuture<Reply<T>> executeAsync() {
        return fetch(this::read);
    }

    /** Runs it for its data. The future fails with a {@link ResponseException} if the reply has errors. */
    public CompletableFuture<T> dataAsync() {
        return fetch(response -> read(response).orThrow());
    }

    /** Subscribes, and blocks for each event as it is taken. Close the stream to stop. */
    public Stream<Reply<T>> stream() {
        return Events.stream(context.adapter(), request).map(this::read);
    }

    /** Subscribes once for each subscriber. Demand slows the connection, and cancelling closes it. */
    public Flow.Publisher<Reply<T>> publisher() {
        return Events.publisher(context.adapter(), request, this::read);
    }

    /** As {@link #publisher()}, but an event with errors ends it with a {@link ResponseException}. */
    public Flow.Publisher<T> dataPublisher() {
        return Events.publisher(
                context.adapter(), request, response -> read(response).orThrow());
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    private <R> CompletableFuture<R> fetch(Function<Response, R> reading) {
        CompletableFuture<Response> response = context.adapter().fetch(request);
        CompletableFuture<R> result = response.thenApply(reading);
        result.whenComplete((value, failure) -> response.cancel(true));
        return result;
    }

    private Reply<T> read(Response response) {
        try (InputStream in = response.body().open()) {
            JsonNode json = context.mapper().readTree(in);
            Optional<T> data = Optional.of(json.path("data"))
                    .filter(JsonNode::isObject)
                    .map(object -> entity.apply(new EntityData(object, context, null)));
            return new Reply<>(data, response.errors(), json.path("extensions"));
        } catch (IOException e) {
            throw new ClientException(
                    ClientException.Kind.NOT_GRAPHQL, "The reply cannot be read: " + e.getMessage(), "", e);
        }
    }
}
