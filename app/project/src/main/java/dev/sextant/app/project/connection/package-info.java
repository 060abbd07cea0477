/** The settings of a connection as people type them, in the panel, in a workspace's file or as flags. They become an endpoint only when an operation is about to be sent. */
@NullMarked
package dev.sextant.app.project.connection;

import org.jspecify.annotations.NullMarked;
