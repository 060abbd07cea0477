/** Each tab's run, with its uploads, events, pages and request log, and the history of all. */
@NullMarked
package dev.sextant.app.desktop.state.runs;

import org.jspecify.annotations.NullMarked;
