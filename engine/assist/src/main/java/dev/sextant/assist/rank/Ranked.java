package dev.sextant.assist.rank;

/**
 * An item whose name fits a query.
 *
 * @param item the item
 * @param match how its name fits
 * @param <T> the class of the item
 */
public record Ranked<T>(T item, Match match) {}
