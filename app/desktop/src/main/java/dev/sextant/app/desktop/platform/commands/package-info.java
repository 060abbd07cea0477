/**
 * Commands: one declaration gives an action its menu item and its keys. Features add their own to {@link
 * dev.sextant.app.desktop.platform.commands.Commands}; nothing here knows what they do.
 */
@NullMarked
package dev.sextant.app.desktop.platform.commands;

import org.jspecify.annotations.NullMarked;
