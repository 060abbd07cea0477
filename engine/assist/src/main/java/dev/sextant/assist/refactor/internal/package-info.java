/**
 * The refactorings that quick fixes and the builder both offer. They are not part of the API.
 */
@NullMarked
package dev.sextant.assist.refactor.internal;

import org.jspecify.annotations.NullMarked;
