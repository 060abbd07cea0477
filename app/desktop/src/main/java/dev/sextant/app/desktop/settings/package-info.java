/** The connection and the environments. */
@NullMarked
package dev.sextant.app.desktop.settings;

import org.jspecify.annotations.NullMarked;
