/** The rules that hold for operations and for SDL alike. Each is listed in both {@code OperationRules} and {@code SdlRules}. */
@NullMarked
package dev.sextant.core.validation.internal.shared;

import org.jspecify.annotations.NullMarked;
