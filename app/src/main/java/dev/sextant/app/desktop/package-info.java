/**
 * The window. This package starts JavaFX and wires the features together; each feature is a package below it.
 */
@NullMarked
package dev.sextant.app.desktop;

import org.jspecify.annotations.NullMarked;
