// GraphQL Yoga behind examples/orders-tests. With the argument "bug", it gives a discount that nobody asked for.
import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { createGraphQLError, createPubSub, createSchema, createYoga } from "graphql-yoga";
import { serve } from "./teahouse.js";

const cents = { "TEA-1": 450, "MUG-7": 825 };
const hasBug = process.argv[2] === "bug";
const tokens = new Set();
const orders = new Map();
const created = createPubSub();

const signedIn =
  (resolve) =>
  (_, args, { request }) => {
    if (!tokens.has(request.headers.get("authorization"))) {
      throw createGraphQLError("Sign in first.", { extensions: { code: "UNAUTHENTICATED" } });
    }
    return resolve(args);
  };

function login() {
  const token = randomUUID();
  tokens.add(`Bearer ${token}`);
  return { token };
}

function createOrder({ input: { sku, quantity } }) {
  const charged = hasBug && quantity > 2 ? quantity - 1 : quantity;
  const order = { id: randomUUID(), sku, total: (cents[sku] * charged) / 100, status: "PENDING" };
  orders.set(order.id, order);
  created.publish(sku, order);
  setTimeout(() => order.status === "PENDING" && (order.status = "PAID"), 250);
  return order;
}

const resolvers = {
  Query: { order: signedIn(({ id }) => orders.get(id)) },
  Mutation: {
    login,
    createOrder: signedIn(createOrder),
    cancelOrder: signedIn(({ id }) => orders.has(id) && Object.assign(orders.get(id), { status: "CANCELLED" })),
  },
  Subscription: { orderCreated: { subscribe: signedIn(({ sku }) => created.subscribe(sku)), resolve: (order) => order } },
};
const typeDefs = readFileSync(new URL("../../../../examples/orders-tests/schema.graphql", import.meta.url), "utf8");
serve(createYoga({ logging: false, schema: createSchema({ typeDefs, resolvers }) }));
