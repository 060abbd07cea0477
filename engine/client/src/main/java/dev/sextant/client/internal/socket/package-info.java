/** Subscriptions over WebSocket. The transport opens and watches the socket, and one conversation for each protocol says what is said on it. */
@NullMarked
package dev.sextant.client.internal.socket;

import org.jspecify.annotations.NullMarked;
