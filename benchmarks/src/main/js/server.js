// The server of the window's benchmarks. It has GitHub's schema, prints its URL, and tells requests apart by a word:
//   rows420000   that many objects, if the number is among the arguments
//   events1000   that many server-sent events, as fast as they are read
const { once } = require("node:events");
const { createServer } = require("node:http");

const schema = require("../../../../peers/node_modules/@octokit/graphql-schema/schema.json");
const introspection = Buffer.from(JSON.stringify({ data: schema }));

const row = (n) =>
  `{"id":"${n}","title":"Row number ${n} of the listing","score":${n}.5,"tags":["a","b"],"owner":{"login":"user${n}"}}`;

// Made before they are asked for, so that no run waits for the server.
const listings = new Map(
  process.argv.slice(2).map((count) => {
    const rows = Array.from({ length: Number(count) }, (_, n) => row(n));
    return [count, Buffer.from(`{"data":{"items":[${rows}]}}`)];
  }),
);

async function events(response, count) {
  response.writeHead(200, { "Content-Type": "text/event-stream" });
  for (let n = 0; n < count && !response.destroyed; n++) {
    if (!response.write(`event: next\ndata: {"data":{"item":${row(n)}}}\n\n`)) await once(response, "drain");
  }
  response.end("event: complete\ndata:\n\n");
}

const server = createServer(async (request, response) => {
  let body = "";
  for await (const part of request) body += part;
  const [, word, count] = /(rows|events)(\d+)/.exec(body) ?? [];
  const reply = body.includes("__schema") ? introspection : word === "rows" && listings.get(count);
  if (reply) response.setHeader("Content-Type", "application/json").end(reply);
  else if (word === "events") await events(response, Number(count));
  else response.writeHead(400).end();
});
server.listen(0, "127.0.0.1", () => console.log(`http://127.0.0.1:${server.address().port}/graphql`));
