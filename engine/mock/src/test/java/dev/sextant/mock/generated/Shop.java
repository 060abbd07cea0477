package dev.sextant.mock.generated;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.client.Adapter;
import dev.sextant.client.Response;
import dev.sextant.client.json.JsonValue;
import dev.sextant.client.jsonpath.JsonPath;
import dev.sextant.core.definition.Schemas;
import dev.sextant.core.schema.Schema;
import dev.sextant.mock.Operations;

/** A schema with the shapes that mock data has to get right. */
final class Shop {
    static final Schema SCHEMA = Schemas.fromSdl("""
            scalar DateTime scalar UUID scalar Money
            enum Tier { FREE GOLD }
            interface Node { id: ID! }
            type Address { street: String!  city: String!  zip: String!  country: String!  lat: Float! }
            type User implements Node {
              id: ID!  name: String!  firstName: String!  lastName: String!  email: String!  login: String!
              avatarUrl: String!  phone: String  age: Int  tier: Tier!  createdAt: DateTime!  updatedAt: DateTime!
              address: Address  tags(limit: Int): [String!]!
              orders(first: Int, after: String, last: Int, before: String): OrderConnection!
              aws: Aws!
            }
            type Aws {
              date: AWSDate!  time: AWSTime!  dateTime: AWSDateTime!  stamp: AWSTimestamp!  mail: AWSEmail!
              json: AWSJSON!  url: AWSURL!  tel: AWSPhone!  ip: AWSIPAddress!
            }
            type Order implements Node { id: ID!  price: Money!  note: String  buyerId: ID!  buyer: User! }
            type Part { id: Int!  name: String! }
            type Crate { id: UUID!  name: String! }
            type OrderConnection { edges: [OrderEdge!]!  nodes: [Order!]!  pageInfo: PageInfo!  totalCount: Int! }
            type OrderEdge { cursor: String!  node: Order! }
            type PageInfo { hasNextPage: Boolean!  hasPreviousPage: Boolean!  startCursor: String  endCursor: String }
            type PartPage { items: [Part!]!  nextToken: String }
            type Query {
              me: User!  user(id: ID, login: String): User  users(limit: Int, offset: Int): [User!]!
              node(id: ID!): Node  nodes(ids: [ID!]!): [Node]!
              part(id: Int!): Part  parts(first: Int): [Part!]!  partPage(limit: Int, nextToken: String): PartPage!
              crate(id: UUID!): Crate  crates(first: Int): [Crate!]!
            }
            input AddressInput { city: String }
            input UserInput { name: String  age: String  phone: String  tier: Tier  tags: [String!]  address: AddressInput }
            input OrderInput { note: String  buyerId: ID  clientMutationId: String }
            type OrderPayload { order: Order!  clientMutationId: String }
            type Mutation { updateUser(id: ID!, patch: UserInput!): User!  placeOrder(input: OrderInput!): OrderPayload! }
            type Subscription { joined(tier: Tier): User }
            """).orThrow();

    private Shop() {}

    /** The value at a dotted path in the data of a response without errors. */
    static JsonValue at(Adapter adapter, String document, String path) {
        Response response = Operations.run(adapter, document);
        assertThat(response.errors()).isEmpty();
        return JsonPath.parse("$.data." + path).first(response.json()).orElseThrow();
    }
}
