/** What only a subscription has: the list of its events, and the chart of a number in them. */
@NullMarked
package dev.sextant.app.desktop.results.events;

import org.jspecify.annotations.NullMarked;
