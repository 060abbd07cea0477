/** Lays a neighbourhood of a schema out as a diagram, and writes that as SVG. */
@NullMarked
package dev.sextant.app.desktop.schema.map.layout;

import org.jspecify.annotations.NullMarked;
