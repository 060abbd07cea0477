/** What is in a folder: start at {@link dev.sextant.app.project.Project}. Nothing here knows a window, a terminal, the database or the system's keychain. */
@NullMarked
package dev.sextant.app.project;

import org.jspecify.annotations.NullMarked;
