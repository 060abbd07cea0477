/** Helpers for wording and limiting diagnostics, shared by the engine's packages. Not part of the public API. */
@NullMarked
package dev.sextant.core.error.internal;

import org.jspecify.annotations.NullMarked;
