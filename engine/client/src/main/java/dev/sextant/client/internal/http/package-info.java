/**
 * GraphQL over HTTP: requests by POST, GET and as uploads, and responses that are one JSON value, incremental parts or
 * a stream of events. How a request reaches the server is not decided here.
 */
@NullMarked
package dev.sextant.client.internal.http;

import org.jspecify.annotations.NullMarked;
