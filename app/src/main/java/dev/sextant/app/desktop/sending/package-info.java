/** What happens between Run and the adapter: shared fragments, placeholders, the question on production, captures and the history. */
@NullMarked
package dev.sextant.app.desktop.sending;

import org.jspecify.annotations.NullMarked;
