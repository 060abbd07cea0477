/** Writing a generated client to disk, for the window and the command. */
@NullMarked
package dev.sextant.app.codegen;

import org.jspecify.annotations.NullMarked;
