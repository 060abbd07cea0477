package dev.sextant.core.definition;

import dev.sextant.core.ast.FieldDefinition;
import dev.sextant.core.ast.Name;
import dev.sextant.core.ast.TypeRef;
import dev.sextant.core.schema.AsyncResolver;
import dev.sextant.core.schema.EventSource;
import dev.sextant.core.schema.Resolver;
import dev.sextant.core.schema.WiringBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A field of an object or interface type. With no resolver, it reads its parent's map key, record component or getter.
 *
 * @param <P> the class of the objects that have the field
 */
public final class FieldBuilder<P> extends MemberBuilder<FieldBuilder<P>> {
    private final Class<P> parent;
    private final TypeRef type;
    private final List<InputValueBuilder> arguments = new ArrayList<>();
    private @Nullable Resolver<? super P> resolver;
    private @Nullable EventSource events;

    FieldBuilder(String name, TypeRef type, Class<P> parent) {
        super(name);
        this.type = type;
        this.parent = parent;
    }

    /** Adds an argument with no default. */
    public FieldBuilder<P> argument(String argument, TypeRef argumentType) {
        return argument(argument, argumentType, details -> {});
    }

    /** Adds an argument with a default, as {@link InputValueBuilder#defaultValue} takes it. */
    public FieldBuilder<P> argument(String argument, TypeRef argumentType, Object defaultValue) {
        return argument(argument, argumentType, details -> details.defaultValue(defaultValue));
    }

    /** Adds an argument with a description, a deprecation or other details. */
    public FieldBuilder<P> argument(String argument, TypeRef argumentType, Consumer<InputValueBuilder> details) {
        InputValueBuilder builder = new InputValueBuilder(argument, argumentType);
        details.accept(builder);
        arguments.add(builder);
        return this;
    }

    /** Sets the resolver. */
    public FieldBuilder<P> resolve(Resolver<? super P> fieldResolver) {
        resolver = fieldResolver;
        return this;
    }

    /** Sets a resolver that answers later. */
    public FieldBuilder<P> resolveAsync(AsyncResolver<? super P> fieldResolver) {
        return resolve(fieldResolver);
    }

    /** Sets the events of a subscription's root field. */
    public FieldBuilder<P> subscribe(EventSource source) {
        events = source;
        return this;
    }

    FieldDefinition build() {
        return new FieldDefinition(
                description,
                name,
                arguments.stream().map(InputValueBuilder::build).toList(),
                type,
                directives,
                origin);
    }

    void bind(Name owner, WiringBuilder wiring) {
        if (resolver != null) {
            wiring.resolve(owner + "." + name, parent, resolver);
        }
        if (events != null) {
            wiring.subscribe(owner + "." + name, events);
        }
    }
}
