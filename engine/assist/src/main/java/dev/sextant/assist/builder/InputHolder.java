package dev.sextant.assist.builder;

import dev.sextant.assist.text.TextEdit;
import dev.sextant.core.ast.Node;

/** A row that takes named values: a field its arguments, or an input object its fields. */
interface InputHolder {
    /** Adds a value, writing the holder too if the text lacks it. */
    TextEdit addInput(String name, String value);

    TextEdit removeInput(Node entry);
}
