package dev.sextant.app.desktop.schema.changes;

import dev.sextant.core.schema.Schema;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * One of the two schemas that are compared.
 *
 * @param load called off the UI thread
 */
record ComparedSchema(String name, Supplier<Schema> load) {
    static ComparedSchema of(String name, Schema schema) {
        return new ComparedSchema(name, () -> schema);
    }

    /** An entry of a chooser. Once picked, it hands over a side, unless the user cancels. */
    record Choice(String label, Consumer<Consumer<ComparedSchema>> pick) {}
}
