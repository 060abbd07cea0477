/** The Diff pane: what has changed in a result since the run before, or since one that was pinned. */
@NullMarked
package dev.sextant.app.desktop.results.compare;

import org.jspecify.annotations.NullMarked;
