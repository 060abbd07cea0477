package dev.sextant.core.document;

import dev.sextant.core.ast.Argument;
import dev.sextant.core.ast.Field;
import dev.sextant.core.ast.Name;
import dev.sextant.core.ast.Origin;
import dev.sextant.core.ast.SelectionSet;
import dev.sextant.core.ast.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A field that is being selected. */
public final class FieldSelection extends SelectionBuilder<FieldSelection> {
    private final Map<Name, Argument> arguments = new LinkedHashMap<>();
    private @Nullable Name alias;

    FieldSelection(UsedDefinitions needs) {
        super(needs);
    }

    /** Sets the name that the field has in the response. */
    public FieldSelection alias(String name) {
        alias = Name.of(name);
        return this;
    }

    /** Gives an argument: an {@link OperationVariable}, or a value as {@link Values#of} takes it, which may have variables inside. */
    public FieldSelection argument(String name, @Nullable Object value) {
        Argument argument = new Argument(Name.of(name), needs.value(value), Origin.NONE);
        if (arguments.putIfAbsent(argument.name(), argument) != null) {
            throw new IllegalArgumentException("Argument \"" + name + "\" is given twice.");
        }
        return this;
    }

    Field build(Name name) {
        SelectionSet subfields = selections.isEmpty() ? null : new SelectionSet(selections, Origin.NONE);
        return new Field(alias, name, List.copyOf(arguments.values()), directives, subfields, Origin.NONE);
    }
}
