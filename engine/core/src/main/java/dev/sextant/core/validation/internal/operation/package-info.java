/** The rules for operations and fragments, from section 5 of the specification, and the index that they read. {@code OperationRules} lists them. */
@NullMarked
package dev.sextant.core.validation.internal.operation;

import org.jspecify.annotations.NullMarked;
