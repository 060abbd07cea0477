package dev.sextant.assist.builder;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * How a value is edited. What the user makes of it goes to {@link Builder#setValue}.
 *
 * @param kind the control that suits it
 * @param text the value on one line; a string has no quotes, unless it would be misread without them
 * @param choices the values to choose from; empty unless it is a {@link Kind#CHOICE}
 */
public record ValueEditor(Kind kind, String text, List<String> choices) {
    /** Copies the list. */
    public ValueEditor {
        choices = List.copyOf(choices);
    }

    /** The kinds of control. More may be added. */
    public enum Kind {
        /** A string, an ID or a custom scalar. */
        TEXT,
        /** An integer or a float. */
        NUMBER,
        /** True or false. */
        SWITCH,
        /** One of a few values, of which the last is {@code null} where that is allowed. */
        CHOICE,
        /** A list or an input object, written as GraphQL. */
        LITERAL,
        /** Null, which can be typed over. */
        NULL,
        /** The name of a variable, with its dollar sign. */
        VARIABLE
    }

    /** A number as it was typed, made larger or smaller; empty if the text is no plain number. */
    public static Optional<String> step(String number, int by) {
        return number.matches("-?\\d{1,30}(\\.\\d{1,30})?")
                ? Optional.of(new BigDecimal(number).add(BigDecimal.valueOf(by)).toPlainString())
                : Optional.empty();
    }
}
