/** The commands for environments and trust, and the dialog that edits environments. */
@NullMarked
package dev.sextant.app.desktop.settings.environments;

import org.jspecify.annotations.NullMarked;
