/**
 * The Help menu. Its list of keys is made from the commands, so it cannot fall behind them.
 */
@NullMarked
package dev.sextant.app.desktop.help;

import org.jspecify.annotations.NullMarked;
