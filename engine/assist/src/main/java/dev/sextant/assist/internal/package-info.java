/**
 * What the assist packages share among themselves. It is not part of the API.
 */
@NullMarked
package dev.sextant.assist.internal;

import org.jspecify.annotations.NullMarked;
