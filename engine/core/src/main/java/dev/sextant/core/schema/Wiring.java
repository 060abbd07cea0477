package dev.sextant.core.schema;

import dev.sextant.core.error.GraphQLError;
import dev.sextant.core.error.GraphQLException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;

/** The resolvers and hooks of a schema, as {@link Schema#wire} bound them. */
public final class Wiring {
    static final Wiring NONE = new Wiring(new Bindings());

    private final Bindings bindings;

    Wiring(Bindings bindings) {
        this.bindings = bindings;
    }

    Bindings copyOfBindings() {
        return bindings.copy();
    }

    /** The resolver bound to a field, or null. */
    public @Nullable Resolver<Object> resolver(OutputField field) {
        return bindings.resolvers.get(field);
    }

    /** The resolver of fields that have none of their own, or null if those read their parent's property. */
    public @Nullable Resolver<Object> defaultResolver() {
        return bindings.defaultResolver;
    }

    /** The event source of a subscription's root field, or null. */
    public @Nullable EventSource eventSource(OutputField field) {
        return bindings.eventSources.getOrDefault(field, bindings.defaultEventSource);
    }

    /**
     * The type resolver of an interface or union. Where none is bound, it goes by the class bound to an object type, then
     * by a map's {@code __typename}, then by the simple name of the value's class.
     */
    public TypeResolver typeResolver(CompositeType type) {
        TypeResolver bound = bindings.typeResolvers.getOrDefault(type, bindings.defaultTypeResolver);
        return bound != null ? bound : (value, context) -> guessType(type, value);
    }

    /** The hooks of a scalar or enum. A custom scalar with none bound passes plain values through. */
    public ScalarCoercion<Object> coercion(NamedType leaf) {
        ScalarCoercion<Object> bound = bindings.coercions.get(leaf);
        if (bound != null) {
            return bound;
        }
        return leaf instanceof EnumType enumType ? new EnumCoercion(enumType, Map.of()) : StandardScalar.of(leaf);
    }

    /** The middleware, the outermost first. */
    public List<Middleware> middleware() {
        return Collections.unmodifiableList(bindings.middleware);
    }

    /** The root resolver; by default one that gives an empty map. */
    public RootResolver rootResolver() {
        return bindings.rootResolver;
    }

    /** What the client is told about an exception: a {@link GraphQLException}'s own errors, or else the handler's. */
    public List<GraphQLError> errorsFor(Throwable exception, ExceptionHandler.Site site) {
        Throwable cause = exception;
        while ((cause instanceof CompletionException || cause instanceof ExecutionException)
                && cause.getCause() != null) {
            cause = cause.getCause();
        }
        return cause instanceof GraphQLException known
                ? known.errors()
                : List.of(bindings.exceptionHandler.handle(cause, site));
    }

    private String guessType(CompositeType type, Object value) {
        for (ObjectType candidate : type.possibleTypes()) {
            Class<?> bound = bindings.classes.get(candidate);
            if (bound != null && bound.isInstance(value) && !bound.isAssignableFrom(Map.class)) {
                return candidate.name();
            }
        }
        if (value instanceof Map<?, ?> map && map.get("__typename") instanceof String name) {
            return name;
        }
        return value.getClass().getSimpleName();
    }
}
