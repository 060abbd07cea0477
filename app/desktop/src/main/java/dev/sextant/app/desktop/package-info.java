/**
 * The window. {@link dev.sextant.app.desktop.MainWindow} joins the groups of features, which depend on {@code state}
 * and {@code platform} and not on one another.
 */
@NullMarked
package dev.sextant.app.desktop;

import org.jspecify.annotations.NullMarked;
