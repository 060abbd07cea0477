/**
 * Follows the cursor of a Relay connection and joins the pages into one response. The window's Next page and All pages and
 * {@code run --all-pages} all use it.
 */
@NullMarked
package dev.sextant.app.run.paging;

import org.jspecify.annotations.NullMarked;
