/** The pane that lists what is wrong with the schema. */
@NullMarked
package dev.sextant.app.desktop.schema.warnings;

import org.jspecify.annotations.NullMarked;
