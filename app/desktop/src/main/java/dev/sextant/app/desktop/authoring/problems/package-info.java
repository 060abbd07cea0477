/**
 * The Problems list: everything that is underlined in the operation, its variables and the headers. Choosing a problem
 * goes to its location.
 */
@NullMarked
package dev.sextant.app.desktop.authoring.problems;

import org.jspecify.annotations.NullMarked;
