/**
 * What the sample and the mock data share. It is not part of the API.
 */
@NullMarked
package dev.sextant.mock.internal;

import org.jspecify.annotations.NullMarked;
