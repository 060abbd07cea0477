/**
 * The adapters that Sextant brings: HTTP, WebSocket and the embedded engine. Only {@link
 * dev.sextant.client.adapter.Adapters} is public; each transport and its error messages are files of their own.
 */
@NullMarked
package dev.sextant.client.adapter;

import org.jspecify.annotations.NullMarked;
