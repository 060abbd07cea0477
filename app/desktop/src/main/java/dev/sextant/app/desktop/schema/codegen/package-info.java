/** Generating a typed Java client from the window, and copying an operation as a call on it. */
@NullMarked
package dev.sextant.app.desktop.schema.codegen;

import org.jspecify.annotations.NullMarked;
