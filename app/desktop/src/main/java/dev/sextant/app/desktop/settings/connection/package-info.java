/** The toolbar's schema source, environment and endpoint, the Headers pane, and the connection panel. */
@NullMarked
package dev.sextant.app.desktop.settings.connection;

import org.jspecify.annotations.NullMarked;
