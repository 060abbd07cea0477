/** Placeholders where they are typed: their completion, their values on hover, and the marks on unknown ones. */
@NullMarked
package dev.sextant.app.desktop.placeholders;

import org.jspecify.annotations.NullMarked;
