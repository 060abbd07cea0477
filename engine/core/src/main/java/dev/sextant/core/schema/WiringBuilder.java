package dev.sextant.core.schema;

import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.error.Result;
import dev.sextant.core.error.Suggestions;
import dev.sextant.core.error.internal.Wording;
import dev.sextant.core.language.SchemaCoordinate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Binds resolvers and hooks to a schema's elements, which it takes by coordinate, such as {@code "Port.ships"}. */
public final class WiringBuilder {
    private final Schema schema;
    private final Bindings bindings;

    WiringBuilder(Schema schema) {
        this.schema = schema;
        this.bindings = schema.wiring().copyOfBindings();
    }

    /** Gives a field of an object type its resolver. */
    public WiringBuilder resolve(String field, Resolver<Object> resolver) {
        bindings.resolvers.put(objectField(field), resolver);
        return this;
    }

    /** Gives a field a resolver that takes its parent as the given class. */
    public <P> WiringBuilder resolve(String field, Class<P> parent, Resolver<? super P> resolver) {
        return resolve(field, (value, context) -> resolver.resolve(parent.cast(value), context));
    }

    /** Resolves the fields that have no resolver of their own, which otherwise read a map key, record component or getter. */
    public WiringBuilder defaultResolver(Resolver<Object> resolver) {
        bindings.defaultResolver = resolver;
        return this;
    }

    /** Gives a root field of subscriptions its events. */
    public WiringBuilder subscribe(String field, EventSource source) {
        OutputField found = objectField(field);
        if (!found.owner().equals(schema.rootType(OperationKind.SUBSCRIPTION))) {
            throw new IllegalArgumentException(
                    "\"" + field + "\" cannot have events: it is not a root field of subscriptions.");
        }
        bindings.eventSources.put(found, source);
        return this;
    }

    /** Supplies the events of the subscription fields that have no source of their own. */
    public WiringBuilder defaultEventSource(EventSource source) {
        bindings.defaultEventSource = source;
        return this;
    }

    /** Tells the object types of an interface's or union's values. */
    public WiringBuilder typeResolver(String type, TypeResolver resolver) {
        bindings.typeResolvers.put(find(type, CompositeType.class, "interface or union"), resolver);
        return this;
    }

    /** Tells the object types for the interfaces and unions that have no type resolver of their own. */
    public WiringBuilder defaultTypeResolver(TypeResolver resolver) {
        bindings.defaultTypeResolver = resolver;
        return this;
    }

    /** Says that the instances of a class are values of an object type, which saves writing type resolvers. */
    public WiringBuilder objectClass(String type, Class<?> javaClass) {
        bindings.classes.put(find(type, ObjectType.class, "object type"), javaClass);
        return this;
    }

    /** Makes arguments of an enum type arrive as the Java constants of the same names, rather than as strings. */
    public WiringBuilder enumClass(String type, Class<? extends Enum<?>> javaClass) {
        EnumType enumType = find(type, EnumType.class, "enum type");
        Map<String, Object> constants =
                Arrays.stream(javaClass.getEnumConstants()).collect(Collectors.toMap(Enum::name, constant -> constant));
        for (EnumMember value : enumType.values()) {
            if (!constants.containsKey(value.name())) {
                throw new IllegalArgumentException(javaClass.getName() + " has no constant for \"" + value + "\".");
            }
        }
        bindings.coercions.put(enumType, new EnumCoercion(enumType, constants));
        return this;
    }

    /** Gives a scalar its hooks. */
    @SuppressWarnings(
            "unchecked") // A resolver's value of another class fails in the hook, and is reported as its error.
    public WiringBuilder scalar(String type, ScalarCoercion<?> coercion) {
        bindings.coercions.put(find(type, ScalarType.class, "scalar"), (ScalarCoercion<Object>) coercion);
        return this;
    }

    /** Adds middleware, inside any that was added before. */
    public WiringBuilder middleware(Middleware middleware) {
        bindings.middleware.add(middleware);
        return this;
    }

    /** Supplies the parent of root fields. */
    public WiringBuilder root(RootResolver resolver) {
        bindings.rootResolver = resolver;
        return this;
    }

    /** Decides what clients are told about exceptions. */
    public WiringBuilder onException(ExceptionHandler handler) {
        bindings.exceptionHandler = handler;
        return this;
    }

    Wiring build() {
        return new Wiring(bindings.copy());
    }

    private OutputField objectField(String coordinate) {
        OutputField field = find(coordinate, OutputField.class, "field");
        if (!(field.owner() instanceof ObjectType)) {
            throw new IllegalArgumentException(
                    "\"" + coordinate + "\" is a field of an interface. Bind it on each type that implements it.");
        }
        return field;
    }

    private <T extends SchemaElement> T find(String coordinate, Class<T> kind, String what) {
        Result<SchemaCoordinate> parsed = SchemaCoordinate.parse(coordinate);
        SchemaElement element = parsed.isSuccess() ? schema.find(parsed.orThrow()) : null;
        if (!kind.isInstance(element)) {
            List<String> known = schema.types().stream()
                    .flatMap(type -> Stream.concat(
                            Stream.of(type),
                            type instanceof CompositeType owner ? owner.fields().stream() : Stream.empty()))
                    .filter(kind::isInstance)
                    .map(SchemaElement::toString)
                    .toList();
            throw new IllegalArgumentException("The schema has no " + what + " \"" + coordinate + "\"."
                    + Wording.didYouMean(Suggestions.closest(coordinate, known)));
        }
        return kind.cast(element);
    }
}
