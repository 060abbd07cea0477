/** The Help menu's dialogs. What becomes of an unexpected fault is here too, since it ends in the log that Help shows. */
@NullMarked
package dev.sextant.app.desktop.platform.help;

import org.jspecify.annotations.NullMarked;
