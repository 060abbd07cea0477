package dev.sextant.assist.builder;

import dev.sextant.assist.text.CaretEdit;

/**
 * What comes of a click.
 *
 * @param operation the change to the document
 * @param row the row that shows the outcome
 */
public record RowEdit(CaretEdit operation, RowPath row) {}
