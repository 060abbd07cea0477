/** The Run button. */
@NullMarked
package dev.sextant.app.desktop.results.run;

import org.jspecify.annotations.NullMarked;
