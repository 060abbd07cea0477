package dev.sextant.core.definition;

import dev.sextant.core.ast.Definition;
import dev.sextant.core.ast.Document;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.ast.Origin;
import dev.sextant.core.ast.RootOperation;
import dev.sextant.core.ast.SchemaDefinition;
import dev.sextant.core.ast.TypeDefinition;
import dev.sextant.core.ast.TypeRef;
import dev.sextant.core.error.GraphQLException;
import dev.sextant.core.language.Parser;
import dev.sextant.core.schema.ScalarCoercion;
import dev.sextant.core.schema.WiringBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Collects the parts of a schema for {@link Schemas#define}. Types refer to each other by name, so their order does not matter. */
public final class SchemaBuilder {
    private final List<Supplier<Definition>> definitions = new ArrayList<>();
    private final List<Consumer<WiringBuilder>> bindings = new ArrayList<>();
    private @Nullable String description;

    SchemaBuilder() {}

    /** Describes the schema as a whole. */
    public void description(String text) {
        description = text;
    }

    /**
     * Adds the definitions of an SDL text.
     *
     * @throws GraphQLException if it has syntax errors
     */
    public void sdl(String text) {
        Parser.parseStrict(text).definitions().forEach(definition -> definitions.add(() -> definition));
    }

    /** Defines the type {@code Query}. */
    public void query(Consumer<ObjectBuilder<Object>> type) {
        object(OperationKind.QUERY.defaultTypeName(), Object.class, type);
    }

    /** Defines the type {@code Mutation}. */
    public void mutation(Consumer<ObjectBuilder<Object>> type) {
        object(OperationKind.MUTATION.defaultTypeName(), Object.class, type);
    }

    /** Defines the type {@code Subscription}. */
    public void subscription(Consumer<ObjectBuilder<Object>> type) {
        object(OperationKind.SUBSCRIPTION.defaultTypeName(), Object.class, type);
    }

    /** Defines an object type whose values are of a class. That class also tells it apart in interfaces and unions. */
    public <P> void object(String name, Class<P> javaClass, Consumer<ObjectBuilder<P>> type) {
        type.accept(add(new ObjectBuilder<>(name, javaClass)));
    }

    /** Defines an interface type. */
    public void interfaceType(String name, Consumer<InterfaceBuilder> type) {
        type.accept(add(new InterfaceBuilder(name)));
    }

    /** Defines a union of object types. */
    public UnionBuilder union(String name, String... members) {
        return add(new UnionBuilder(name)).refer(members);
    }

    /** Defines an enum type whose values resolvers get as strings. */
    public EnumBuilder enumType(String name, String... values) {
        EnumBuilder builder = add(new EnumBuilder(name));
        Arrays.stream(values).forEach(builder::value);
        return builder;
    }

    /** Defines an enum type with the constants of a Java enum, which resolvers then get. */
    public EnumBuilder enumType(String name, Class<? extends Enum<?>> javaClass) {
        wire(wiring -> wiring.enumClass(name, javaClass));
        return enumType(
                name,
                Arrays.stream(javaClass.getEnumConstants()).map(Enum::name).toArray(String[]::new));
    }

    /** Defines an input object type. */
    public void input(String name, Consumer<InputBuilder> type) {
        type.accept(add(new InputBuilder(name)));
    }

    /** Defines a scalar that passes plain values through. */
    public ScalarBuilder scalar(String name) {
        return add(new ScalarBuilder(name));
    }

    /** Defines a scalar with its hooks. */
    public ScalarBuilder scalar(String name, ScalarCoercion<?> coercion) {
        wire(wiring -> wiring.scalar(name, coercion));
        return scalar(name);
    }

    /** Defines a directive, named without the at sign. */
    public void directive(String name, Consumer<DirectiveBuilder> directive) {
        DirectiveBuilder builder = new DirectiveBuilder(name);
        directive.accept(builder);
        definitions.add(builder::build);
    }

    /** Binds middleware, the root resolver, the exception handler, or resolvers by coordinate. */
    public void wire(Consumer<WiringBuilder> wiring) {
        bindings.add(wiring);
    }

    Document document() {
        List<Definition> built =
                new ArrayList<>(definitions.stream().map(Supplier::get).toList());
        if (description != null) {
            List<RootOperation> roots = Arrays.stream(OperationKind.values())
                    .filter(kind -> built.stream()
                            .anyMatch(part -> part instanceof TypeDefinition type
                                    && type.name().value().equals(kind.defaultTypeName())))
                    .map(kind -> new RootOperation(kind, TypeRef.ref(kind.defaultTypeName()), Origin.NONE))
                    .toList();
            built.add(0, new SchemaDefinition(Sdl.description(description), false, List.of(), roots, Origin.NONE));
        }
        return Document.of(built);
    }

    void bind(WiringBuilder wiring) {
        bindings.forEach(binding -> binding.accept(wiring));
    }

    private <B extends TypeBuilder<B>> B add(B type) {
        definitions.add(type::build);
        bindings.add(type::bind);
        return type;
    }
}
