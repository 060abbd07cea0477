/**
 * The right of the window: the reply of the tab in front as JSON, its errors, and a subscription's events. It only
 * shows what the run holds.
 */
@NullMarked
package dev.sextant.app.desktop.results.frame;

import org.jspecify.annotations.NullMarked;
