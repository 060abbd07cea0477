package dev.sextant.assist.builder;

import java.util.List;

/**
 * How a value is edited. What the user makes of it goes to {@link Builder#setValue}.
 *
 * @param text the value on one line; a string has no quotes, unless it would be misread without them
 * @param variable whether the value is a variable
 * @param choices the values to choose from; empty if the value is typed
 */
public record ValueEditor(String text, boolean variable, List<String> choices) {
    /** Copies the list. */
    public ValueEditor {
        choices = List.copyOf(choices);
    }
}
