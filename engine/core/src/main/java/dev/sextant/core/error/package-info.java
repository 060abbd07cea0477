/** How the engine reports what went wrong. Diagnostics are findings in a text; errors are what a response or a failed call carries. */
@NullMarked
package dev.sextant.core.error;

import org.jspecify.annotations.NullMarked;
