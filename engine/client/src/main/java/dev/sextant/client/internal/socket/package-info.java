/**
 * Subscriptions over WebSocket. The transport opens and watches the socket, and one {@code SocketProtocol} for each
 * protocol defines its messages.
 */
@NullMarked
package dev.sextant.client.internal.socket;

import org.jspecify.annotations.NullMarked;
