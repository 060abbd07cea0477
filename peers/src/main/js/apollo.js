// Apollo Server, with its defaults for persisted queries and CSRF prevention, and subscriptions-transport-ws.
import { json } from "node:stream/consumers";
import { ApolloServer, HeaderMap } from "@apollo/server";
import { execute, subscribe } from "graphql";
import { SubscriptionServer } from "subscriptions-transport-ws";
import { schema, serve } from "./teahouse.js";

const apollo = new ApolloServer({ schema, introspection: true, includeStacktraceInErrorResponses: false });
await apollo.start();

const server = serve(async (request, response) => {
  const headers = new HeaderMap(Object.entries(request.headers));
  const body = request.method === "POST" ? await json(request) : undefined;
  const search = new URL(request.url, "http://127.0.0.1").search;
  const reply = await apollo.executeHTTPGraphQLRequest({
    httpGraphQLRequest: { method: request.method, headers, search, body },
    context: async () => ({ request: { headers } }),
  });
  response.writeHead(reply.status ?? 200, Object.fromEntries(reply.headers)).end(reply.body.string);
});

function onConnect(connectionParams) {
  if (connectionParams?.token === "stale") {
    throw new Error("The token is stale.");
  }
  return { connectionParams };
}

SubscriptionServer.create({ schema, execute, subscribe, onConnect, keepAlive: 15 }, { server, path: "/graphql" });
