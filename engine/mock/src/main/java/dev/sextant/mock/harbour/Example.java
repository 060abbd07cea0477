package dev.sextant.mock.harbour;

/**
 * A commented operation that shows a part of the sample.
 *
 * @param name the operation's name
 * @param document the GraphQL text
 * @param variables a JSON object, or empty if it needs none
 */
public record Example(String name, String document, String variables) {}
