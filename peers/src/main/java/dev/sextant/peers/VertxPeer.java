package dev.sextant.peers;

import graphql.GraphQL;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.handler.BodyHandler;
import io.vertx.ext.web.handler.graphql.GraphQLHandler;
import io.vertx.ext.web.handler.graphql.ws.GraphQLWSHandler;
import io.vertx.ext.web.handler.graphql.ws.Message;
import java.util.Map;

/** graphql-java on Vert.x, in this process, with its limits on introspection left on. */
final class VertxPeer implements Peer {
    private final Vertx vertx =
            Vertx.vertx(new VertxOptions().setEventLoopPoolSize(1).setBlockedThreadCheckInterval(3_600_000));
    private final Teahouse teahouse = new Teahouse(vertx);
    private final int port;

    VertxPeer() {
        GraphQL graphql = GraphQL.newGraphQL(teahouse.schema()).build();
        Router router = Router.router(vertx);
        router.post("/graphql").handler(BodyHandler.create(false));
        router.route("/graphql")
                .handler(GraphQLWSHandler.builder(graphql)
                        .onConnectionInit(
                                init -> init.complete(init.message().message().getValue("payload")))
                        .beforeExecute(run -> run.builder().graphQLContext(Map.of(Message.class, run.context())))
                        .build())
                .handler(GraphQLHandler.create(graphql));
        var options = new HttpServerOptions()
                .addWebSocketSubProtocol("graphql-transport-ws")
                .setCompressionSupported(true);
        port = vertx.createHttpServer(options)
                .requestHandler(router)
                .listen(0, "127.0.0.1")
                .await()
                .actualPort();
    }

    @Override
    public String url() {
        return "http://127.0.0.1:" + port + "/graphql";
    }

    @Override
    public int activeSubscriptions() {
        return teahouse.activeSubscriptions();
    }

    @Override
    public void close() {
        vertx.close().await();
    }
}
