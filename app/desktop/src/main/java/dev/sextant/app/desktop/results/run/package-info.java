/** The Run button, polling, and the offer to fetch a schema that a run has shown to be out of date. */
@NullMarked
package dev.sextant.app.desktop.results.run;

import org.jspecify.annotations.NullMarked;
