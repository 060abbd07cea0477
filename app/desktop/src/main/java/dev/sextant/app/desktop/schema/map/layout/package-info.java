/** Lays out a type and its neighbours as a diagram, and writes that as SVG. */
@NullMarked
package dev.sextant.app.desktop.schema.map.layout;

import org.jspecify.annotations.NullMarked;
