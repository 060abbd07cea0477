// The data and resolvers of teahouse.graphql, and the way that every server here starts and ends.
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { setTimeout as pause } from "node:timers/promises";
import { GraphQLError } from "graphql";
import { createSchema } from "graphql-yoga";

export const typeDefs = readFileSync(
  new URL("../resources/dev/sextant/peers/teahouse.graphql", import.meta.url),
  "utf8",
);

export const teas = [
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

export const resolvers = {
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
};

export const schema = createSchema({ typeDefs, resolvers });

/** Serves on a free loopback port, which it prints. */
export function serve(handler) {
  const server = createServer((request, response) =>
    request.url === "/active" ? response.end(String(active)) : handler(request, response),
  );
  server.listen(0, "127.0.0.1", () => console.log(server.address().port));
  // Standard input closes when the test's JVM ends, however it ends.
  process.stdin.on("end", () => process.exit()).resume();
  return server;
}
