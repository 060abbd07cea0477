/** What the views of a result share: the filter, the value that each has selected, and the preview of a value. */
@NullMarked
package dev.sextant.app.desktop.results.view;

import org.jspecify.annotations.NullMarked;
