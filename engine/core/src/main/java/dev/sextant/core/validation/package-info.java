/** Checks operations against a schema, and schemas against the specification. The rules are in the {@code internal} packages, one to a file. */
@NullMarked
package dev.sextant.core.validation;

import org.jspecify.annotations.NullMarked;
