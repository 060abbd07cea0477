/** The files that a tab sends along with its operation. */
@NullMarked
package dev.sextant.app.desktop.authoring.uploads;

import org.jspecify.annotations.NullMarked;
