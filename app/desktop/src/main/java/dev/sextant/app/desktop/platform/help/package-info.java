/**
 * The Help menu's dialogs. The handler of uncaught exceptions is here too, since it writes to the log that Help shows.
 */
@NullMarked
package dev.sextant.app.desktop.platform.help;

import org.jspecify.annotations.NullMarked;
