// Uses a server as other people's clients do. Arguments: the client, the URL, and for all but the audit a document.
import { auditServer } from "graphql-http";
import { createClient as createSseClient } from "graphql-sse";
import { createClient as createWsClient } from "graphql-ws";
import { SubscriptionClient } from "subscriptions-transport-ws";
import WebSocket from "ws";

const [client, url, query] = process.argv.slice(2);
const socketUrl = url.replace(/^http/, "ws");

/** Prints up to two results, then stops the operation. */
function print(subscribe) {
  let left = 2;
  return new Promise((done) => {
    subscribe({
      next(result) {
        console.log(JSON.stringify(result));
        if (--left === 0) done();
      },
      error(errors) {
        console.log("error " + JSON.stringify(errors));
        done();
      },
      complete: done,
    });
  });
}

const clients = {
  async audit() {
    for (const { status, name, reason } of await auditServer({ url })) {
      console.log(`${status}: ${name}${reason ? ` (${reason})` : ""}`);
    }
  },
  "graphql-ws": () =>
    print((sink) => createWsClient({ url: socketUrl, webSocketImpl: WebSocket }).subscribe({ query }, sink)),
  "graphql-sse": () => print((sink) => createSseClient({ url, retryAttempts: 0 }).subscribe({ query }, sink)),
  "subscriptions-transport-ws": () =>
    print((sink) => new SubscriptionClient(socketUrl, {}, WebSocket).request({ query }).subscribe(sink)),
};

await clients[client]();
process.stdout.write("", () => process.exit());
