/**
 * The entry point, and nothing else. It is the one place that knows both the commands and the window.
 */
@NullMarked
package dev.sextant.app;

import org.jspecify.annotations.NullMarked;
