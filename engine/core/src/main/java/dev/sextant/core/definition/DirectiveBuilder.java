package dev.sextant.core.definition;

import dev.sextant.core.ast.DirectiveDefinition;
import dev.sextant.core.ast.DirectiveLocation;
import dev.sextant.core.ast.Name;
import dev.sextant.core.ast.TypeRef;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The definition of a directive. */
public final class DirectiveBuilder extends ElementBuilder<DirectiveBuilder> {
    private final List<InputValueBuilder> arguments = new ArrayList<>();
    private final List<Name> locations = new ArrayList<>();
    private boolean repeatable;

    DirectiveBuilder(String name) {
        super(name);
    }

    /** Adds places where it may be applied. */
    public DirectiveBuilder on(DirectiveLocation... places) {
        Arrays.stream(places).map(place -> Name.of(place.name())).forEach(locations::add);
        return this;
    }

    /** Lets it be applied more than once in one place. */
    public DirectiveBuilder repeatable() {
        repeatable = true;
        return this;
    }

    /** Adds an argument. */
    public InputValueBuilder argument(String argument, TypeRef type) {
        InputValueBuilder builder = new InputValueBuilder(argument, type);
        arguments.add(builder);
        return builder;
    }

    DirectiveDefinition build() {
        return new DirectiveDefinition(
                description,
                name,
                arguments.stream().map(InputValueBuilder::build).toList(),
                repeatable,
                locations,
                origin);
    }
}
