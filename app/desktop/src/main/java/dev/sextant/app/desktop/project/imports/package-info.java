/** Importing in the window: what is pasted becomes tabs, and another tool's export becomes files and environments. */
@NullMarked
package dev.sextant.app.desktop.project.imports;

import org.jspecify.annotations.NullMarked;
