/**
 * The operation editor in the middle of the window, with its tab strip, GraphQL highlighting, Format, Rename and the
 * context menu. The logic behind each feature belongs in the assist module.
 */
@NullMarked
package dev.sextant.app.desktop.authoring.editor;

import org.jspecify.annotations.NullMarked;
