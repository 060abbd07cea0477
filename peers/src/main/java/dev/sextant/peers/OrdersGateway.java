package dev.sextant.peers;

import static java.nio.charset.StandardCharsets.UTF_8;

import graphql.ExecutionInput;
import graphql.GraphQL;
import graphql.schema.idl.RuntimeWiring;
import graphql.schema.idl.SchemaGenerator;
import graphql.schema.idl.SchemaParser;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpConnection;
import io.vertx.core.http.HttpServer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.json.JsonObject;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** graphql-java on Vert.x as a company runs it: behind a login with short-lived JWTs, and with signed mutations if asked. */
public final class OrdersGateway implements AutoCloseable {
    public static final String PASSWORD = "correct-horse";
    public static final String SIGNING_KEY = "shared-signing-key";
    public static final String SDL = """
            type Query { me(delay: Int): String!, order(id: ID!): Order, numbers(first: Int, after: String): Numbers! }
            type Mutation { login(password: String!): Session, createOrder(sku: String!, quantity: Int): Order!, cancelOrder(id: ID!): Order }
            type Session { token: String! }
            type Order { id: ID!, sku: String!, quantity: Int, status: String! }
            type Numbers { nodes: [Int!]!, pageInfo: PageInfo! }
            type PageInfo { hasNextPage: Boolean!, endCursor: String }
            """;

    /** A request as it came, and the status that it got. */
    public record Received(String target, Map<String, String> headers, String body, int status) {
        public String header(String name) {
            return headers.getOrDefault(name, "");
        }

        public boolean isLogin() {
            return body.contains("login(");
        }
    }

    private final Vertx vertx = Vertx.vertx();
    private final HttpServer server;
    private final GraphQL engine = GraphQL.newGraphQL(
                    new SchemaGenerator().makeExecutableSchema(new SchemaParser().parse(SDL), wiring()))
            .build();
    private final List<Received> received = new CopyOnWriteArrayList<>();
    private final List<HttpConnection> connections = new CopyOnWriteArrayList<>();
    private final Map<String, Instant> tokens = new ConcurrentHashMap<>();
    private final Map<String, Map<String, Object>> orders = new ConcurrentHashMap<>();
    private final Set<String> idempotencyKeys = ConcurrentHashMap.newKeySet();
    private volatile Duration tokenLifetime = Duration.ofHours(1);
    private volatile boolean wantsLogin = true;
    private volatile boolean wantsSignatures;
    private volatile boolean refusesInGraphQl;

    public OrdersGateway() {
        server = vertx.createHttpServer()
                .connectionHandler(connections::add)
                .requestHandler(request -> request.body()
                        .onSuccess(body -> vertx.executeBlocking(
                                () -> {
                                    answer(request, body.toString());
                                    return true;
                                },
                                false)))
                .listen(0, "127.0.0.1")
                .toCompletionStage()
                .toCompletableFuture()
                .join();
    }

    public String url() {
        return "http://127.0.0.1:" + server.actualPort() + "/graphql";
    }

    public OrdersGateway withTokensFor(Duration lifetime) {
        tokenLifetime = lifetime;
        return this;
    }

    public OrdersGateway withoutLogin() {
        wantsLogin = false;
        return this;
    }

    /** Each mutation needs {@code X-Signature}, the HMAC-SHA256 of its body in hex, and an {@code Idempotency-Key} that is new. */
    public OrdersGateway withSignatures() {
        wantsSignatures = true;
        return this;
    }

    /** Refuses a token with status 200 and the code UNAUTHENTICATED, and not with a 401 in plain text. */
    public OrdersGateway refusingInGraphQl() {
        refusesInGraphQl = true;
        return this;
    }

    /** From now on every token so far is refused, although it has not expired. */
    public void revokeTokens() {
        tokens.replaceAll((token, expiry) -> Instant.MIN);
    }

    /** A token as the login would give it. */
    public String newToken() {
        Instant expiry = Instant.ofEpochSecond(Instant.now().plus(tokenLifetime).getEpochSecond());
        String signed = base64("{\"alg\":\"HS256\"}") + "."
                + base64("{\"sub\":\"ann\",\"exp\":" + expiry.getEpochSecond() + ",\"jti\":\"" + UUID.randomUUID()
                        + "\"}");
        String token = signed + "." + hmac(signed);
        tokens.put(token, expiry);
        return token;
    }

    public List<Received> received() {
        return List.copyOf(received);
    }

    public Received last() {
        return received.get(received.size() - 1);
    }

    /** For each request "login", or else its status. */
    public List<String> log() {
        return received.stream()
                .map(request -> request.isLogin() ? "login" : Integer.toString(request.status()))
                .toList();
    }

    public int orders() {
        return orders.size();
    }

    public int connections() {
        return connections.size();
    }

    @Override
    public void close() {
        vertx.close().toCompletionStage().toCompletableFuture().join();
    }

    private void answer(HttpServerRequest request, String body) {
        Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        request.headers()
                .forEach(header ->
                        headers.merge(header.getKey(), header.getValue(), (first, more) -> first + ", " + more));
        Received asked = new Received(request.uri(), headers, body, 200);
        String token = asked.header("Authorization").replaceFirst("^Bearer ", "");
        // As real gateways do, it refuses a bad token even on the login.
        boolean refused = wantsLogin
                && !(token.isEmpty() && asked.isLogin())
                && !tokens.getOrDefault(token, Instant.MIN).isAfter(Instant.now());
        boolean unsigned = wantsSignatures
                && body.contains("mutation")
                && !(asked.header("X-Signature").equals(hmac(body))
                        && !asked.header("Idempotency-Key").isEmpty()
                        && idempotencyKeys.add(asked.header("Idempotency-Key")));
        int status = refused ? 401 : unsigned ? 403 : 200;
        received.add(new Received(request.uri(), headers, body, status));
        if (refused && refusesInGraphQl) {
            request.response()
                    .putHeader("Content-Type", "application/json")
                    .end("{\"errors\":[{\"message\":\"Bad token\",\"extensions\":{\"code\":\"UNAUTHENTICATED\"}}]}");
        } else if (status != 200) {
            request.response()
                    .setStatusCode(status)
                    .putHeader("Content-Type", "text/plain")
                    .end("Refused");
        } else {
            JsonObject json = new JsonObject(body);
            ExecutionInput input = ExecutionInput.newExecutionInput(json.getString("query", "{ me }"))
                    .operationName(json.getString("operationName"))
                    .variables(json.getJsonObject("variables", new JsonObject()).getMap())
                    .build();
            request.response()
                    .putHeader("Content-Type", "application/json")
                    .putHeader("X-Session-Token", "from-a-header")
                    .end(new JsonObject(engine.execute(input).toSpecification()).encode());
        }
    }

    private RuntimeWiring wiring() {
        return RuntimeWiring.newRuntimeWiring()
                .type(
                        "Query",
                        type -> type.dataFetcher("me", field -> {
                                    Thread.sleep(field.<Integer>getArgumentOrDefault("delay", 0));
                                    return "ann";
                                })
                                .dataFetcher("order", field -> orders.get(field.<String>getArgument("id")))
                                .dataFetcher("numbers", field -> {
                                    int next = Integer.parseInt(
                                                    Objects.requireNonNullElse(field.getArgument("after"), "0"))
                                            + 1;
                                    return Map.of(
                                            "nodes",
                                            List.of(next),
                                            "pageInfo",
                                            Map.of("hasNextPage", next < 3, "endCursor", Integer.toString(next)));
                                }))
                .type(
                        "Mutation",
                        type -> type.dataFetcher("login", field -> {
                                    if (!PASSWORD.equals(field.getArgument("password"))) {
                                        throw new IllegalArgumentException("Wrong password");
                                    }
                                    return Map.of("token", newToken());
                                })
                                .dataFetcher("createOrder", field -> {
                                    Map<String, Object> order = new HashMap<>(field.getArguments());
                                    order.putAll(Map.of("id", "order-" + (orders.size() + 1), "status", "OPEN"));
                                    orders.put(String.valueOf(order.get("id")), order);
                                    return order;
                                })
                                .dataFetcher(
                                        "cancelOrder",
                                        field -> orders.computeIfPresent(field.getArgument("id"), (id, order) -> {
                                            order.put("status", "CANCELLED");
                                            return order;
                                        })))
                .build();
    }

    private static String base64(String text) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(text.getBytes(UTF_8));
    }

    private static String hmac(String text) {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(SIGNING_KEY.getBytes(UTF_8), "HmacSHA256"));
            return HexFormat.of().formatHex(mac.doFinal(text.getBytes(UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
