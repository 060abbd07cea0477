/**
 * JSONPath, as RFC 9535 defines it, on JSON that is too large for memory. Matches are handed over one at a time, which
 * the libraries for it cannot do.
 */
@NullMarked
package dev.sextant.client.jsonpath;

import org.jspecify.annotations.NullMarked;
