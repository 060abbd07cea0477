package dev.sextant.core.execution;

import dev.sextant.core.schema.FieldContext;
import dev.sextant.core.schema.Resolver;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The resolver of a field that has none: reads a map's key, a record's accessor or a getter. If there is none, the value is null. */
final class PropertyReader implements Resolver<Object> {
    private static final ClassValue<Map<String, Accessor>> ACCESSORS = new ClassValue<>() {
        @Override
        protected Map<String, Accessor> computeValue(Class<?> type) {
            return new ConcurrentHashMap<>();
        }
    };

    private final String name;

    /** A field's parents are nearly always of one class. A race only costs a second look-up. */
    private @Nullable Accessor last;

    private record Accessor(Class<?> type, @Nullable Method method) {}

    PropertyReader(String name) {
        this.name = name;
    }

    @Override
    public @Nullable Object resolve(Object parent, FieldContext context) throws Exception {
        Accessor accessor = last;
        if (accessor == null || accessor.type() != parent.getClass()) {
            if (parent instanceof Map<?, ?> map) {
                return map.get(name);
            }
            Class<?> type = parent.getClass();
            accessor = ACCESSORS.get(type).computeIfAbsent(name, key -> new Accessor(type, find(type)));
            last = accessor;
        }
        try {
            return accessor.method() == null ? null : accessor.method().invoke(parent);
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof Exception cause ? cause : e;
        }
    }

    private @Nullable Method find(Class<?> type) {
        String capitalized = Character.toUpperCase(name.charAt(0)) + name.substring(1);
        // In other classes a method called like the field may well do something, such as "delete".
        List<String> names = type.isRecord()
                ? List.of(name, "get" + capitalized, "is" + capitalized)
                : List.of("get" + capitalized, "is" + capitalized);
        return names.stream()
                .map(candidate -> callable(type, candidate))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** The method as this class or a supertype declares it, since a class of another module may be closed to reflection. */
    private static @Nullable Method callable(Class<?> type, String methodName) {
        for (Method method : type.getMethods()) {
            boolean getter = method.getName().equals(methodName)
                    && method.getParameterCount() == 0
                    && method.getReturnType() != void.class;
            if (getter
                    && !Modifier.isStatic(method.getModifiers())
                    && method.getDeclaringClass() != Object.class
                    && method.trySetAccessible()) {
                return method;
            }
        }
        return Stream.concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
                .map(supertype -> callable(supertype, methodName))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }
}
