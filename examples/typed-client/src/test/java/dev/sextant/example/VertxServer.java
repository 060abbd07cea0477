package dev.sextant.example;

import graphql.GraphQL;
import graphql.GraphQLContext;
import graphql.schema.Coercing;
import graphql.schema.GraphQLScalarType;
import graphql.schema.idl.RuntimeWiring;
import graphql.schema.idl.SchemaGenerator;
import graphql.schema.idl.SchemaParser;
import graphql.schema.idl.TypeDefinitionRegistry;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.handler.BodyHandler;
import io.vertx.ext.web.handler.graphql.GraphQLHandler;
import io.vertx.ext.web.handler.graphql.ws.GraphQLWSHandler;
import java.time.LocalDate;
import java.util.Locale;
import org.reactivestreams.FlowAdapters;

/** The office on graphql-java and Vert.x. */
final class VertxServer implements AutoCloseable {
    /** graphql-java wants every directive declared. */
    private static final String DIRECTIVES = """
            directive @selection on FIELD_DEFINITION
            directive @default on FIELD_DEFINITION
            directive @primaryKey on FIELD_DEFINITION
            """;

    private final Vertx vertx = Vertx.vertx();

    private static final class Dates implements Coercing<LocalDate, String> {
        @Override
        public String serialize(Object value, GraphQLContext context, Locale locale) {
            return value.toString();
        }

        @Override
        public LocalDate parseValue(Object value, GraphQLContext context, Locale locale) {
            return LocalDate.parse(value.toString());
        }
    }

    /** Listens on a free port of this machine, and tells the URL. */
    String start() {
        TypeDefinitionRegistry types =
                new SchemaParser().parse(Office.SDL.toFile()).merge(new SchemaParser().parse(DIRECTIVES));
        GraphQL graphql = GraphQL.newGraphQL(new SchemaGenerator().makeExecutableSchema(types, wiring()))
                .build();
        Router router = Router.router(vertx);
        router.post("/graphql").handler(BodyHandler.create(false));
        router.route("/graphql").handler(GraphQLWSHandler.create(graphql)).handler(GraphQLHandler.create(graphql));
        int port = vertx.createHttpServer(new HttpServerOptions().addWebSocketSubProtocol("graphql-transport-ws"))
                .requestHandler(router)
                .listen(0, "127.0.0.1")
                .await()
                .actualPort();
        return "http://127.0.0.1:" + port + "/graphql";
    }

    @Override
    public void close() {
        vertx.close().await();
    }

    private static RuntimeWiring wiring() {
        return RuntimeWiring.newRuntimeWiring()
                .scalar(GraphQLScalarType.newScalar()
                        .name("Date")
                        .coercing(new Dates())
                        .build())
                .type(
                        "Query",
                        type -> type.dataFetcher("ships", field -> Office.ships(field.getArgument("limit")))
                                .dataFetcher("search", field -> Office.search(field.getArgument("text"))))
                .type("Mutation", type -> type.dataFetcher("book", field -> Office.book(field.getArgument("input"))))
                .type(
                        "Subscription",
                        type -> type.dataFetcher(
                                "departures",
                                field -> FlowAdapters.toPublisher(Office.departures(field.getArgument("from")))))
                .type(
                        "Hit",
                        type -> type.typeResolver(hit -> hit.getSchema()
                                .getObjectType(hit.getObject().getClass().getSimpleName())))
                .build();
    }
}
