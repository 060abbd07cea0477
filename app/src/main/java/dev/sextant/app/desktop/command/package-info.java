/**
 * Commands: one declaration gives an action its menu item and its keys. Features add their own to {@link
 * dev.sextant.app.desktop.command.Commands}; nothing here knows what they do.
 */
@NullMarked
package dev.sextant.app.desktop.command;

import org.jspecify.annotations.NullMarked;
