/**
 * One HTTP exchange, from the name lookup through proxy and TLS to the head of the response. WebSocket upgrades and
 * token requests take this path too, so every setting holds for all of them.
 */
@NullMarked
package dev.sextant.client.internal.net;

import org.jspecify.annotations.NullMarked;
