/** Placeholders where they are typed: their completion, their values on hover, and the marks on unknown ones. */
@NullMarked
package dev.sextant.app.desktop.state.placeholders;

import org.jspecify.annotations.NullMarked;
