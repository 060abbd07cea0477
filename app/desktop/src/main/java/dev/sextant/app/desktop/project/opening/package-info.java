/**
 * The ways in: the command line's target, the Open commands and files dropped on the window. Each ends in a schema for
 * the connection, in tabs, or in both.
 */
@NullMarked
package dev.sextant.app.desktop.project.opening;

import org.jspecify.annotations.NullMarked;
