/** The schema in use, and its loading. */
@NullMarked
package dev.sextant.app.desktop.state.schema;

import org.jspecify.annotations.NullMarked;
