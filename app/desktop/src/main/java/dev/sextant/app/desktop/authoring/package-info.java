/** Composing operations: the editor, the builder, variables, uploads, problems and Copy As. */
@NullMarked
package dev.sextant.app.desktop.authoring;

import org.jspecify.annotations.NullMarked;
