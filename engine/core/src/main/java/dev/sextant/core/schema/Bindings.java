package dev.sextant.core.schema;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a {@link WiringBuilder} fills in and a {@link Wiring} reads. Each has a copy of its own. */
final class Bindings {
    final Map<OutputField, Resolver<Object>> resolvers = new HashMap<>();
    final Map<OutputField, @Nullable EventSource> eventSources = new HashMap<>();
    final Map<CompositeType, @Nullable TypeResolver> typeResolvers = new HashMap<>();
    final Map<ObjectType, Class<?>> classes = new HashMap<>();
    final Map<NamedType, ScalarCoercion<Object>> coercions = new HashMap<>();
    final List<Middleware> middleware = new ArrayList<>();

    @Nullable
    Resolver<Object> defaultResolver;

    @Nullable
    EventSource defaultEventSource;

    @Nullable
    TypeResolver defaultTypeResolver;

    RootResolver rootResolver = (kind, context) -> Map.of();
    ExceptionHandler exceptionHandler = ExceptionHandler.CONCEALING;

    Bindings copy() {
        Bindings copy = new Bindings();
        copy.resolvers.putAll(resolvers);
        copy.eventSources.putAll(eventSources);
        copy.typeResolvers.putAll(typeResolvers);
        copy.classes.putAll(classes);
        copy.coercions.putAll(coercions);
        copy.middleware.addAll(middleware);
        copy.defaultResolver = defaultResolver;
        copy.defaultEventSource = defaultEventSource;
        copy.defaultTypeResolver = defaultTypeResolver;
        copy.rootResolver = rootResolver;
        copy.exceptionHandler = exceptionHandler;
        return copy;
    }
}
