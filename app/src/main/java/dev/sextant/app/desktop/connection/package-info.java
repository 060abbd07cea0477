/**
 * Where the schema comes from and where operations go: the source, the environment, the endpoint and its headers. It
 * fills the left of the toolbar, the Headers pane and the list of schema warnings.
 */
@NullMarked
package dev.sextant.app.desktop.connection;

import org.jspecify.annotations.NullMarked;
