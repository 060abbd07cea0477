package dev.sextant.client.typed;

import dev.sextant.core.ast.Name;
import dev.sextant.core.ast.Origin;
import dev.sextant.core.ast.Variable;
import dev.sextant.core.projection.Projection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The base of a generated projection.
 *
 * @param <P> the subclass itself
 */
public abstract class TypedProjection<P extends TypedProjection<P>> extends Projection<P> {
    /** A projection that selects some fields by itself, each written as {@code name} or {@code alias:name}. */
    protected TypedProjection(String typeName, String... implied) {
        super(typeName, byResponseName(implied));
    }

    /** Selects a scalar or an enum. */
    protected final P selectLeaf(String name) {
        return scalar(name);
    }

    /** Selects a scalar or an enum. */
    protected final P selectLeaf(String name, Arguments arguments) {
        return scalar(name, parameters(arguments));
    }

    /** Selects an object. */
    protected final <C extends Projection<C>> P selectObject(String name, C type, Consumer<? super C> choice) {
        return object(name, type, choice);
    }

    /** Selects an object. */
    protected final <C extends Projection<C>> P selectObject(
            String name, C type, Consumer<? super C> choice, Arguments arguments) {
        return object(name, type, choice, parameters(arguments));
    }

    /** Selects an object whose lambda adds to the arguments as well as choosing the fields. */
    protected final <C extends Projection<C>, S extends C> P selectWith(
            String name, S type, Consumer<? super S> choice, Arguments arguments) {
        choice.accept(type);
        C chosen = type;
        return object(name, chosen, already -> {}, parameters(arguments));
    }

    /**
     * Selects the fields of one of the possible types.
     *
     * @param shared what this projection selects by itself, and the other therefore must not: with a narrower type, the
     *     two could not be merged
     */
    protected final <C extends TypedProjection<C>> P selectOn(C type, Consumer<? super C> choice, String... shared) {
        for (String field : shared) {
            type.dropImplied(field);
        }
        return on(type, choice);
    }

    private static Parameter[] parameters(Arguments arguments) {
        return arguments.values().entrySet().stream()
                .map(entry -> argument(
                        entry.getKey(),
                        new Variable(Name.of(entry.getKey()), Origin.NONE.with(Arguments.BOUND, entry.getValue()))))
                .toArray(Parameter[]::new);
    }

    private static Map<String, String> byResponseName(String[] fields) {
        Map<String, String> names = new LinkedHashMap<>();
        for (String field : fields) {
            int colon = field.indexOf(':');
            names.put(colon < 0 ? field : field.substring(0, colon), field.substring(colon + 1));
        }
        return names;
    }
}
