/** Sets up captures, and a login, from a value of a result. */
@NullMarked
package dev.sextant.app.desktop.results.captures;

import org.jspecify.annotations.NullMarked;
