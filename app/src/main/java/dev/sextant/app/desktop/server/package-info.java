/** The connection panel: how a server is reached, and a test of it. */
@NullMarked
package dev.sextant.app.desktop.server;

import org.jspecify.annotations.NullMarked;
