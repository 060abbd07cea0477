// graphql-js 17, with @defer and @stream: in the current format, or in that of 2022 for the URL's query "?2022".
import { json } from "node:stream/consumers";
import { setTimeout as pause } from "node:timers/promises";
import { buildSchema, experimentalExecuteIncrementally, legacyExecuteIncrementally, parse } from "graphql17";
import { serve, teas, typeDefs } from "./teahouse.js";

const schema = buildSchema(`${typeDefs}
  directive @defer(if: Boolean! = true, label: String) on FRAGMENT_SPREAD | INLINE_FRAGMENT
  directive @stream(if: Boolean! = true, label: String, initialCount: Int! = 0) on FIELD`);

const slowly = (value) => () => pause(5, value);
const slowTeas = teas.map((tea) => ({ id: tea.id, name: slowly(tea.name), kind: slowly(tea.kind) }));
const rootValue = {
  greet: slowly("Hello, world!"),
  spill: slowly(new Error("The pot tipped over.")),
  tea: ({ id }) => slowTeas.find((tea) => tea.id === id),
  teas: () => slowTeas.map((tea, index) => pause(5 * index, tea)),
};

serve(async (request, response) => {
  const { query, variables } = await json(request);
  const run = request.url.endsWith("?2022") ? legacyExecuteIncrementally : experimentalExecuteIncrementally;
  const result = await run({ schema, rootValue, document: parse(query), variableValues: variables });
  if (!result.initialResult) {
    response.writeHead(200, { "content-type": "application/json" }).end(JSON.stringify(result));
    return;
  }
  const send = (part) => response.write(`\r\ncontent-type: application/json\r\n\r\n${JSON.stringify(part)}\r\n---`);
  response.writeHead(200, { "content-type": 'multipart/mixed; boundary="-"' }).write("\r\n---");
  send(result.initialResult);
  for await (const part of result.subsequentResults) {
    send(part);
  }
  response.end("--\r\n");
});
