/**
 * The operation editor in the middle of the window, with what is particular to GraphQL: its colours and Format. The
 * logic behind each aid belongs in the assist module.
 */
@NullMarked
package dev.sextant.app.desktop.authoring.editor;

import org.jspecify.annotations.NullMarked;
