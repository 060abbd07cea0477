/** The Maven goals {@code generate} and {@code check}. */
@NullMarked
package dev.sextant.maven;

import org.jspecify.annotations.NullMarked;
