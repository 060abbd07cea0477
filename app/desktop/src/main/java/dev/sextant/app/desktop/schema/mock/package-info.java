/** Mock data in the window: its settings, and the switch of the mock server. */
@NullMarked
package dev.sextant.app.desktop.schema.mock;

import org.jspecify.annotations.NullMarked;
