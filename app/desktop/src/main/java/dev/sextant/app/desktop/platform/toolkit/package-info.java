/**
 * What every feature of the window is made with: FXML loading, messages, background work, notices, dialogs, prompts and
 * exports. Nothing here knows about GraphQL or about any one feature.
 */
@NullMarked
package dev.sextant.app.desktop.platform.toolkit;

import org.jspecify.annotations.NullMarked;
