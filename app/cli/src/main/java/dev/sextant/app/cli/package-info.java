/**
 * The command line: one class for each command, and the terminal that they write to. The work itself is done by the
 * project, the runner and the engine, and no JavaFX is loaded.
 */
@NullMarked
package dev.sextant.app.cli;

import org.jspecify.annotations.NullMarked;
