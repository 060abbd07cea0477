/** Runs the JavaScript of {@code before} and {@code after} on Rhino, with no way out to Java, files or the network. */
@NullMarked
package dev.sextant.app.run.scripts;

import org.jspecify.annotations.NullMarked;
