package dev.sextant.codegen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.sextant.core.error.GraphQLException;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.InputValue;
import dev.sextant.core.schema.ListType;
import dev.sextant.core.schema.NamedType;
import dev.sextant.core.schema.NonNullType;
import dev.sextant.core.schema.ObjectType;
import dev.sextant.core.schema.OutputField;
import dev.sextant.core.schema.ScalarType;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.SchemaElement;
import dev.sextant.core.schema.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What is generated for a schema, and what each part is called in Java. */
final class Model {
    final Schema schema;
    final ClientOptions options;
    final ReachableTypes reach;
    final Hierarchy hierarchy;
    final GeneratorDirectives marks;

    private final Map<List<Object>, ClassName> classes = new HashMap<>();
    private final ClassName factory;

    /** The classes that a type or a field can have. */
    enum Role {
        /** The entity, the enum or the input. */
        OWN("", "", ""),
        PROJECTION(".projection", "", "Projection"),
        DTO(".dto", "", "Dto"),
        /** For a type that the server has added to an interface or a union. */
        UNKNOWN("", "Unknown", ""),
        UNKNOWN_DTO(".dto", "Unknown", "Dto"),
        /** The interface of a field's optional arguments. */
        SELECTION(".projection", "", "Selection"),
        /** The class that joins that interface and the projection of the field's type. */
        SELECTOR(".projection", "", "Selector"),
        /** The setters of the optional arguments of a field that has no selection. */
        ARGUMENTS(".projection", "", "Arguments");

        private final String subpackage;
        private final String prefix;
        private final String suffix;

        Role(String subpackage, String prefix, String suffix) {
            this.subpackage = subpackage;
            this.prefix = prefix;
            this.suffix = suffix;
        }
    }

    Model(Schema schema, ClientOptions options) {
        this.schema = schema;
        this.options = options;
        reach = new ReachableTypes(schema, options.roots());
        hierarchy = new Hierarchy(reach);
        marks = new GeneratorDirectives(hierarchy, options);
        Names names = new Names(Stream.concat(
                Stream.of(options.contextName()),
                options.scalars().values().stream()
                        .map(scalar -> JavaTypes.erased(scalar.type()))
                        .filter(type -> type.packageName().equals("java.lang"))
                        .map(ClassName::simpleName)));
        // The schema's own names are claimed first, so in a clash the derived name gets the underscore.
        reach.types().stream()
                .filter(type -> !(type instanceof ScalarType))
                .forEach(type -> name(names, Role.OWN, type, type.name()));
        for (CompositeType type : composites()) {
            Stream.of(Role.PROJECTION, Role.DTO).forEach(role -> name(names, role, type, type.name()));
            if (!(type instanceof ObjectType)) {
                Stream.of(Role.UNKNOWN, Role.UNKNOWN_DTO).forEach(role -> name(names, role, type, type.name()));
            }
            reach.fields(type).stream()
                    .filter(marks::hasSelection)
                    .forEach(field -> Stream.of(Role.SELECTION, Role.SELECTOR)
                            .forEach(role -> name(names, role, field, type.name() + Names.capital(field.name()))));
        }
        factory = ClassName.get(options.packageName(), names.claim("Entities"));
        // These come last, so that no class of a client from version 0.1.0 loses its name to one.
        for (CompositeType type : composites()) {
            reach.fields(type).stream()
                    .filter(marks::hasArgumentsLambda)
                    .forEach(field -> name(names, Role.ARGUMENTS, field, type.name() + Names.capital(field.name())));
        }
    }

    List<CompositeType> composites() {
        return reach.types().stream()
                .flatMap(type -> type instanceof CompositeType each ? Stream.of(each) : Stream.empty())
                .toList();
    }

    ClassName classOf(Role role, SchemaElement element) {
        ClassName name = classes.get(List.of(role, element));
        if (name == null) {
            throw new GraphQLException("The client has no class for " + element.coordinate() + ".");
        }
        return name;
    }

    ClassName context() {
        return ClassName.get(options.packageName(), options.contextName());
    }

    /** The class that picks the entity for an interface or a union. */
    ClassName factory() {
        return factory;
    }

    /** The Java type of a parameter or an input field. A non-null Int, Float or Boolean is a primitive. */
    TypeName inputType(Type type) {
        TypeName boxed = boxedType(type, Role.OWN, false);
        return type instanceof NonNullType && type.named().isBuiltIn() && boxed.isBoxedPrimitive()
                ? boxed.unbox()
                : boxed;
    }

    /** The Java type, never a primitive. With {@code open}, lists of abstract types get {@code ? extends}, so that overrides can narrow them. */
    TypeName boxedType(Type type, Role objects, boolean open) {
        if (type.nullable() instanceof ListType list) {
            TypeName item = boxedType(list.item(), objects, open);
            boolean narrower = open && type.named() instanceof CompositeType && !(type.named() instanceof ObjectType);
            return RuntimeClasses.generic(List.class, narrower ? WildcardTypeName.subtypeOf(item) : item);
        }
        NamedType named = type.named();
        return named instanceof ScalarType
                ? scalar(named.name())
                : classOf(named instanceof CompositeType ? objects : Role.OWN, named);
    }

    /** The method that selects one of the possible types. */
    String onMethod(CompositeType wider, CompositeType object) {
        return Names.besides("on" + classOf(Role.OWN, object).simpleName(), memberNames(wider));
    }

    /** The method that drops a field which is selected by default. */
    String withoutMethod(OutputField field) {
        List<String> taken = new ArrayList<>(memberNames(field.owner()));
        for (OutputField each : field.owner().fields()) {
            String name = Names.besides("without" + Names.capital(each.name()), taken);
            if (each.equals(field)) {
                return name;
            }
            taken.add(name);
        }
        throw new IllegalArgumentException(field.name());
    }

    /** The method that sets an optional argument in a lambda. It gets an underscore if a field's method with parameters has its name. */
    String argumentMethod(OutputField field, InputValue argument) {
        List<String> taken = new ArrayList<>();
        if (field.type().named() instanceof CompositeType target) {
            target.fields().stream()
                    .filter(each -> !each.arguments().isEmpty() || each.type().named() instanceof CompositeType)
                    .forEach(each -> taken.add(Names.member(each.name())));
            hierarchy.objects(target).forEach(object -> taken.add(onMethod(target, object)));
        }
        field.arguments().stream()
                .filter(other -> !other.equals(argument))
                .forEach(other -> taken.add(Names.member(other.name())));
        return Names.besides(Names.member(argument.name()), taken);
    }

    private TypeName scalar(String name) {
        ClientOptions.Scalar mapped = options.scalars().get(name);
        return switch (name) {
            case "Int" -> ClassName.get(Integer.class);
            case "Float" -> ClassName.get(Double.class);
            case "Boolean" -> ClassName.get(Boolean.class);
            case "String" -> ClassName.get(String.class);
            default ->
                mapped != null
                        ? JavaTypes.parse(mapped.type())
                        : name.equals("ID") ? ClassName.get(String.class) : RuntimeClasses.JSON_NODE;
        };
    }

    private static List<String> memberNames(CompositeType type) {
        return type.fields().stream().map(field -> Names.member(field.name())).toList();
    }

    private void name(Names names, Role role, SchemaElement element, String stem) {
        String wanted = role.prefix + Names.capital(stem) + role.suffix;
        classes.put(
                List.of(role, element), ClassName.get(options.packageName() + role.subpackage, names.claim(wanted)));
    }
}
