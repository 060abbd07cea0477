/**
 * What Alt+Enter offers: a fix for each problem at the caret, then the refactorings that apply there. Each is a title
 * and the edits that carry it out.
 */
@NullMarked
package dev.sextant.assist.fix;

import org.jspecify.annotations.NullMarked;
