package dev.sextant.codegen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.sextant.codegen.Model.Role;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.ListType;
import dev.sextant.core.schema.NonNullType;
import dev.sextant.core.schema.ObjectType;
import dev.sextant.core.schema.OutputField;
import dev.sextant.core.schema.Type;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes the entities: a class for an object type, and an interface for an interface or a union. */
final class EntityWriter {
    private final Model model;

    EntityWriter(Model model) {
        this.model = model;
    }

    TypeSpec object(CompositeType type) {
        return entity(type, Role.OWN, Role.DTO, model.hierarchy.parents(type))
                .addJavadoc(Docs.of(type, "A result of type"))
                .build();
    }

    TypeSpec unknown(CompositeType type) {
        return entity(type, Role.UNKNOWN, Role.UNKNOWN_DTO, List.of(type))
                .addJavadoc(
                        "A <code>$L</code> of a type that was not in the schema when this client was generated.\n",
                        type.name())
                .build();
    }

    TypeSpec abstraction(CompositeType type) {
        ClassName self = model.classOf(Role.OWN, type);
        TypeSpec.Builder spec = TypeSpec.interfaceBuilder(self)
                .addModifiers(Modifier.PUBLIC)
                .addJavadoc(Docs.of(type, "A result of type"));
        model.hierarchy.parents(type).forEach(parent -> spec.addSuperinterface(model.classOf(Role.OWN, parent)));
        spec.addMethod(declared("context", model.context(), "The context that it came from.")
                        .build())
                .addMethod(declared("typename", ClassName.get(String.class), "The name of its object type.")
                        .build())
                .addMethod(declared("as", self, "A view for reading the field that was selected under an alias.")
                        .addParameter(String.class, "alias")
                        .build())
                .addMethod(declared("toDto", model.classOf(Role.DTO, type), "A copy as a DTO.")
                        .build());
        model.hierarchy
                .readable(type)
                .forEach(field ->
                        spec.addMethod(accessor(model, field, model.boxedType(field.type(), Role.OWN, true), false)
                                .addModifiers(Modifier.ABSTRACT)
                                .build()));
        return spec.build();
    }

    /** The class that picks an entity by the name of its type. */
    TypeSpec factory(List<CompositeType> abstractions) {
        TypeSpec.Builder spec = TypeSpec.classBuilder(model.factory())
                .addModifiers(Modifier.FINAL)
                .addJavadoc("Picks the entity for an object of an interface or a union.\n")
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .build());
        for (CompositeType type : abstractions) {
            CodeBlock.Builder cases = CodeBlock.builder()
                    .add("return switch (data.typename()) {\n")
                    .indent();
            model.hierarchy
                    .objects(type)
                    .forEach(object ->
                            cases.add("case $S -> new $T(data);\n", object.name(), model.classOf(Role.OWN, object)));
            spec.addMethod(MethodSpec.methodBuilder(picker(type))
                    .addModifiers(Modifier.STATIC)
                    .returns(model.classOf(Role.OWN, type))
                    .addParameter(RuntimeClasses.ENTITY_DATA, "data")
                    .addCode(
                            model.hierarchy.objects(type).isEmpty()
                                    ? CodeBlock.of("return new $T(data);\n", model.classOf(Role.UNKNOWN, type))
                                    : cases.add("default -> new $T(data);\n", model.classOf(Role.UNKNOWN, type))
                                            .unindent()
                                            .add("};\n")
                                            .build())
                    .build());
        }
        return spec.build();
    }

    /**
     * A method that reads a field, without its body. It is deprecated if one that it overrides is, or the compiler
     * would warn.
     */
    static MethodSpec.Builder accessor(Model model, OutputField field, TypeName type, boolean implementsOwner) {
        OutputField deprecated = Stream.concat(Stream.of(field), model.hierarchy.overridden(field).stream())
                .filter(OutputField::isDeprecated)
                .findFirst()
                .orElse(field);
        MethodSpec.Builder method = Docs.deprecate(
                        Docs.method(Names.member(field.name()), field, field.type()), deprecated)
                .returns(type);
        return implementsOwner || model.hierarchy.overrides(field) ? method.addAnnotation(Override.class) : method;
    }

    private TypeSpec.Builder entity(CompositeType type, Role role, Role dtoRole, List<CompositeType> parents) {
        ClassName self = model.classOf(role, type);
        ClassName dto = model.classOf(dtoRole, type);
        List<OutputField> fields = model.hierarchy.readable(type);
        List<String> key = fields.stream()
                .filter(model.marks::isPrimaryKey)
                .map(OutputField::name)
                .toList();
        TypeSpec.Builder spec = TypeSpec.classBuilder(self)
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .superclass(ParameterizedTypeName.get(RuntimeClasses.ENTITY, self, model.context(), dto))
                .addMethod(MethodSpec.constructorBuilder()
                        .addParameter(RuntimeClasses.ENTITY_DATA, "data")
                        .addStatement(
                                "super(data, $T::new, $T.class, $S, $S$L)",
                                self,
                                dto,
                                type.name(),
                                model.classOf(Role.PROJECTION, type).simpleName(),
                                RuntimeClasses.moreStrings(key))
                        .build());
        parents.forEach(parent -> spec.addSuperinterface(model.classOf(Role.OWN, parent)));
        for (OutputField field : fields) {
            // An interface may allow null where this type does not, so an override is never a primitive.
            boolean boxed =
                    role == Role.UNKNOWN || !model.hierarchy.overridden(field).isEmpty();
            TypeName returned = boxed ? model.boxedType(field.type(), Role.OWN, false) : model.inputType(field.type());
            spec.addMethod(accessor(model, field, returned, role == Role.UNKNOWN)
                    .addStatement(
                            field.type() instanceof NonNullType
                                    ? CodeBlock.of(
                                            "return read($S, $S, $L)",
                                            field.name(),
                                            field.type().toString(),
                                            reader(field.type()))
                                    : CodeBlock.of("return read($S, $L)", field.name(), reader(field.type())))
                    .build());
        }
        return spec;
    }

    private CodeBlock reader(Type type) {
        if (type.nullable() instanceof ListType list) {
            return CodeBlock.of("listOf($L)", reader(list.item()));
        }
        if (type.named() instanceof ObjectType object) {
            return CodeBlock.of("objectOf($T::new)", model.classOf(Role.OWN, object));
        }
        if (type.named() instanceof CompositeType wider) {
            return CodeBlock.of("objectOf($T::$L)", model.factory(), picker(wider));
        }
        TypeName leaf = model.boxedType(type, Role.OWN, false);
        return leaf instanceof ClassName
                ? CodeBlock.of("leafOf($T.class)", leaf)
                : CodeBlock.of("leafOf(new $T<$T>() {})", RuntimeClasses.TYPE_REFERENCE, leaf);
    }

    private String picker(CompositeType type) {
        return "new" + model.classOf(Role.OWN, type).simpleName();
    }

    private static MethodSpec.Builder declared(String name, TypeName returned, String doc) {
        return MethodSpec.methodBuilder(name)
                .addModifiers(Modifier.PUBLIC, Modifier.ABSTRACT)
                .addJavadoc(doc + "\n")
                .returns(returned);
    }
}
