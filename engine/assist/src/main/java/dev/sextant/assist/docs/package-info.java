/**
 * What a reader is shown of a schema: the page of each element, its signature, and the whole as SDL. Nothing here
 * draws, or reads Markdown.
 */
@NullMarked
package dev.sextant.assist.docs;

import org.jspecify.annotations.NullMarked;
