package dev.sextant.peers;

import static java.util.Objects.requireNonNull;

import graphql.GraphqlErrorBuilder;
import graphql.execution.DataFetcherResult;
import graphql.schema.DataFetchingEnvironment;
import graphql.schema.GraphQLSchema;
import graphql.schema.idl.RuntimeWiring;
import graphql.schema.idl.SchemaGenerator;
import graphql.schema.idl.SchemaParser;
import io.vertx.core.Vertx;
import io.vertx.core.json.JsonObject;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.graphql.ws.Message;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.SubmissionPublisher;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.FlowAdapters;
import org.reactivestreams.Publisher;

/** The resolvers of {@code teahouse.graphql} for graphql-java; {@code yoga.js} has their twins. */
final class Teahouse {
    /** Public so that graphql-java may read it. */
    public record Tea(String id, String name, String kind) {}

    private static final List<Tea> TEAS =
            List.of(new Tea("1", "Sencha", "GREEN"), new Tea("2", "Assam", "BLACK"), new Tea("3", "Longjing", "GREEN"));

    private final Vertx vertx;
    private final AtomicInteger poured = new AtomicInteger();
    private final AtomicInteger active = new AtomicInteger();

    Teahouse(Vertx vertx) {
        this.vertx = vertx;
    }

    int activeSubscriptions() {
        return active.get();
    }

    GraphQLSchema schema() {
        RuntimeWiring wiring = RuntimeWiring.newRuntimeWiring()
                .type(
                        "Query",
                        type -> type.dataFetcher("greet", env -> "Hello, " + env.getArgument("name") + "!")
                                .dataFetcher("tea", Teahouse::tea)
                                .dataFetcher("teas", Teahouse::teas)
                                .dataFetcher("header", Teahouse::header)
                                .dataFetcher("spill", Teahouse::spill)
                                .dataFetcher("voxels", env -> new int[][][][][] {{{{{1}}}}}))
                .type(
                        "Mutation",
                        type -> type.dataFetcher("pour", env -> poured.addAndGet(env.getArgumentOrDefault("cups", 0))))
                .type(
                        "Subscription",
                        type -> type.dataFetcher("count", this::count).dataFetcher("token", this::token))
                .build();
        try (InputStream sdl = requireNonNull(Teahouse.class.getResourceAsStream("teahouse.graphql"))) {
            return new SchemaGenerator().makeExecutableSchema(new SchemaParser().parse(sdl), wiring);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static @Nullable Tea tea(DataFetchingEnvironment env) {
        return TEAS.stream()
                .filter(tea -> tea.id().equals(env.getArgument("id")))
                .findFirst()
                .orElse(null);
    }

    private static List<Tea> teas(DataFetchingEnvironment env) {
        String kind = env.getArgument("kind");
        return TEAS.stream()
                .filter(tea -> kind == null || tea.kind().equals(kind))
                .toList();
    }

    private static @Nullable String header(DataFetchingEnvironment env) {
        RoutingContext http = requireNonNull(env.getGraphQlContext().get(RoutingContext.class));
        return http.request().getHeader(env.getArgumentOrDefault("name", ""));
    }

    private static DataFetcherResult<Object> spill(DataFetchingEnvironment env) {
        return DataFetcherResult.newResult()
                .error(GraphqlErrorBuilder.newError(env)
                        .message("The pot tipped over.")
                        .build())
                .build();
    }

    private Publisher<Object> count(DataFetchingEnvironment env) {
        Integer to = env.getArgument("to");
        return ticks(to == null ? Integer.MAX_VALUE : to, n -> n);
    }

    private Publisher<Object> token(DataFetchingEnvironment env) {
        Message message = requireNonNull(env.getGraphQlContext().get(Message.class));
        String token = message.connectionParams() instanceof JsonObject payload ? payload.getString("token", "") : "";
        return ticks(1, n -> token);
    }

    private Publisher<Object> ticks(int last, IntFunction<Object> value) {
        return subscriber -> {
            var events = new SubmissionPublisher<Object>(Runnable::run, 1_024);
            var sent = new AtomicInteger();
            active.incrementAndGet();
            events.subscribe(FlowAdapters.toFlowSubscriber(subscriber));
            vertx.setPeriodic(20, timer -> {
                if (events.hasSubscribers() && sent.get() < last) {
                    events.offer(value.apply(sent.incrementAndGet()), null);
                } else {
                    vertx.cancelTimer(timer);
                    active.decrementAndGet();
                    events.close();
                }
            });
        };
    }
}
