/** What every schema has without defining it. Not part of the public API. */
@NullMarked
package dev.sextant.core.schema.internal;

import org.jspecify.annotations.NullMarked;
