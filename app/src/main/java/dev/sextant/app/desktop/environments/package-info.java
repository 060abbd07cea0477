/** The environments of the window: the chosen one with its secrets and captured values, and the dialog that edits them. */
@NullMarked
package dev.sextant.app.desktop.environments;

import org.jspecify.annotations.NullMarked;
