/** The Tests pane, and the commands that make tests from results. */
@NullMarked
package dev.sextant.app.desktop.results.tests;

import org.jspecify.annotations.NullMarked;
