// graphql-sse, and no WebSocket.
import { createHandler } from "graphql-sse/lib/use/http";
import { schema, serve } from "./teahouse.js";

serve(createHandler({ schema }));
