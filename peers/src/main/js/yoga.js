// Serves teahouse.graphql with GraphQL Yoga and graphql-ws on a free loopback port, which it prints.
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { setTimeout as pause } from "node:timers/promises";
import { GraphQLError } from "graphql";
import { useServer } from "graphql-ws/use/ws";
import { createSchema, createYoga } from "graphql-yoga";
import { WebSocketServer } from "ws";

const teas = [
  { id: "1", name: "Sencha", kind: "GREEN" },
  { id: "2", name: "Assam", kind: "BLACK" },
  { id: "3", name: "Longjing", kind: "GREEN" },
];
let poured = 0;
let active = 0;

async function* count(_, { to }) {
  active++;
  try {
    for (let n = 1; n <= (to ?? Infinity); n++) {
      await pause(20);
      yield { count: n };
    }
  } finally {
    active--;
  }
}

async function* token(_, __, { connectionParams }) {
  yield { token: connectionParams?.token };
}

const schema = createSchema({
  typeDefs: readFileSync(new URL("../resources/dev/sextant/peers/teahouse.graphql", import.meta.url), "utf8"),
  resolvers: {
    Query: {
      greet: (_, { name }) => `Hello, ${name}!`,
      tea: (_, { id }) => teas.find((tea) => tea.id === id),
      teas: (_, { kind }) => teas.filter((tea) => !kind || tea.kind === kind),
      header: (_, { name }, { request }) => request.headers.get(name),
      spill: () => new GraphQLError("The pot tipped over."),
      voxels: () => [[[[[1]]]]],
    },
    Mutation: { pour: (_, { cups }) => (poured += cups) },
    Subscription: { count: { subscribe: count }, token: { subscribe: token } },
  },
});

const yoga = createYoga({ schema, logging: false });
const server = createServer((request, response) =>
  request.url === "/active" ? response.end(String(active)) : yoga(request, response),
);
useServer({ schema, context: (connection) => connection }, new WebSocketServer({ server, path: "/graphql" }));
server.listen(0, "127.0.0.1", () => console.log(server.address().port));

// Standard input closes when the test's JVM ends, however it ends.
process.stdin.on("end", () => process.exit()).resume();
