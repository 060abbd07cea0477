// GraphQL Yoga, which has its own SSE, with graphql-ws. The argument "plugins" adds @defer, @stream and an upload.
import { useDeferStream } from "@graphql-yoga/plugin-defer-stream";
import { useServer } from "graphql-ws/use/ws";
import { createSchema, createYoga } from "graphql-yoga";
import { WebSocketServer } from "ws";
import { resolvers, schema, serve, typeDefs } from "./teahouse.js";

const describe = async (file) => `${file.name}, ${file.type}: ${await file.text()}`;
const withPlugins = {
  plugins: [useDeferStream()],
  schema: createSchema({
    typeDefs: [typeDefs, "scalar File  extend type Mutation { label(files: [File!]!): [String!]! }"],
    resolvers: [resolvers, { Mutation: { label: (_, { files }) => files.map(describe) } }],
  }),
};

const server = serve(createYoga({ logging: false, ...(process.argv[2] === "plugins" ? withPlugins : { schema }) }));
useServer({ schema, context: (connection) => connection }, new WebSocketServer({ server, path: "/graphql" }));
