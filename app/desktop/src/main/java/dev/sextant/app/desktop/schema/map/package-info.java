/** The schema map: a diagram of one type and its neighbours. */
@NullMarked
package dev.sextant.app.desktop.schema.map;

import org.jspecify.annotations.NullMarked;
