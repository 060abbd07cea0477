/** Generates a typed Java client from a schema, and writes an operation as a call on that client. */
@NullMarked
package dev.sextant.codegen;

import org.jspecify.annotations.NullMarked;
