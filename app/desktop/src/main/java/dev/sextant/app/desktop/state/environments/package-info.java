/** The chosen environment, with its connection as it is typed and its secrets. */
@NullMarked
package dev.sextant.app.desktop.state.environments;

import org.jspecify.annotations.NullMarked;
