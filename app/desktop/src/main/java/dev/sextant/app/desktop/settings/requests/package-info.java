/** The Headers pane, and the dialog with the request settings of an operation or a folder. */
@NullMarked
package dev.sextant.app.desktop.settings.requests;

import org.jspecify.annotations.NullMarked;
