/** Fragments that files share. It finds those that a document needs, and the names that several files define. */
@NullMarked
package dev.sextant.assist.shared;

import org.jspecify.annotations.NullMarked;
