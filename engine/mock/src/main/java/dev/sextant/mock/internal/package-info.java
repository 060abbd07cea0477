/**
 * What the sample and the mock data share. Nothing here is promised to other modules.
 */
@NullMarked
package dev.sextant.mock.internal;

import org.jspecify.annotations.NullMarked;
