/**
 * The frame around the current tab's result: the switch between views, the summary, the footer, the Result menu, and
 * the Errors and Trace panes. It only shows what the run holds.
 */
@NullMarked
package dev.sextant.app.desktop.results.frame;

import org.jspecify.annotations.NullMarked;
