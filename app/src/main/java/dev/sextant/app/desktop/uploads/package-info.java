/** The files that a tab sends along with its operation. */
@NullMarked
package dev.sextant.app.desktop.uploads;

import org.jspecify.annotations.NullMarked;
