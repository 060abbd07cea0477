/** A local GraphQL server in front of any adapter: HTTP, server-sent events and both WebSocket protocols on one port. */
@NullMarked
package dev.sextant.mock.server;

import org.jspecify.annotations.NullMarked;
