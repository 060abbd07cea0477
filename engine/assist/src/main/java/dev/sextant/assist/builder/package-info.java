/**
 * The visual builder: a tree of rows that shows a document against its schema, and the edit for each click on a row.
 * It keeps no model of its own; each kind of row is a {@code RowSource} that reads the text and knows how to change it.
 */
@NullMarked
package dev.sextant.assist.builder;

import org.jspecify.annotations.NullMarked;
