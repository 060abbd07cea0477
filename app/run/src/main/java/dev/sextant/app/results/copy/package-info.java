/**
 * A request as text for other programs: curl, {@code fetch}, or the body alone. Credentials are replaced by placeholders
 * unless they are asked for.
 */
@NullMarked
package dev.sextant.app.results.copy;

import org.jspecify.annotations.NullMarked;
