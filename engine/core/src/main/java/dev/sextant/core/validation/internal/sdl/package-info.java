/** The rules for type system definitions that can be checked on the text alone, and the index that they read. {@code SdlRules} lists them. */
@NullMarked
package dev.sextant.core.validation.internal.sdl;

import org.jspecify.annotations.NullMarked;
