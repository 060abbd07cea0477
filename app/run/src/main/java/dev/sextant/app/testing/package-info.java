/** Test files: reading, checking and running them, and their results. It knows no front end. */
@NullMarked
package dev.sextant.app.testing;

import org.jspecify.annotations.NullMarked;
