/** What generated clients stand on. Programs use the public members; the protected ones are for generated code. */
@NullMarked
package dev.sextant.client.typed;

import org.jspecify.annotations.NullMarked;
