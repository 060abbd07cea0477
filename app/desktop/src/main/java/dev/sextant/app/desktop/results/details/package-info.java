/** The Details pane: what a tab's last request sent and received, and how long each phase took. */
@NullMarked
package dev.sextant.app.desktop.results.details;

import org.jspecify.annotations.NullMarked;
