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
import dev.sextant.core.schema.OutputField;
import dev.sextant.core.schema.Type;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/**
 * Makes one DTO a value: writes its builder, {@code equals}, {@code hashCode} and {@code toString}. The code calls no
 * static method, since a field called {@code Objects} or {@code java} would hide the method's class.
 */
final class DtoValueWriter {
    private static final TypeName VALUES = ParameterizedTypeName.get(Map.class, String.class, Object.class);

    private final Model model;
    private final ClassName dto;
    private final ClassName builder;
    private final List<OutputField> fields;

    /** Only the DTO of an unknown type has a type name that varies. */
    private final boolean unknown;

    DtoValueWriter(Model model, CompositeType type, Role role) {
        this.model = model;
        this.dto = model.classOf(role, type);
        this.builder = dto.nestedClass("Builder");
        this.fields = model.hierarchy.readable(type);
        this.unknown = role == Role.UNKNOWN_DTO;
    }

    TypeSpec.Builder addTo(TypeSpec.Builder spec) {
        List<String> accessors =
                fields.stream().map(field -> Names.member(field.name())).toList();
        return spec.addMethod(method("builder", builder)
                        .addModifiers(Modifier.STATIC)
                        .addJavadoc("A builder in which every field is null.\n")
                        .addStatement("return new $T(new $T())", builder, dto)
                        .build())
                .addMethod(method(Names.besides("toBuilder", accessors), builder)
                        .addJavadoc("A builder that starts with the fields of this object.\n")
                        .addStatement("return new $T(this)", builder)
                        .build())
                .addMethod(method("equals", TypeName.BOOLEAN)
                        .addAnnotation(Override.class)
                        .addParameter(Object.class, "other")
                        .addStatement("return other instanceof $1T && toMap().equals((($1T) other).toMap())", dto)
                        .build())
                .addMethod(method("hashCode", TypeName.INT)
                        .addAnnotation(Override.class)
                        .addStatement("return toMap().hashCode()")
                        .build())
                .addMethod(method("toString", ClassName.get(String.class))
                        .addAnnotation(Override.class)
                        .addStatement("return $S + toMap()", dto.simpleName())
                        .build())
                .addMethod(toMap())
                .addType(builder());
    }

    /** The fields that are not null. No accessor has this name, since {@link Names} reserves it. */
    private MethodSpec toMap() {
        MethodSpec.Builder method = MethodSpec.methodBuilder("toMap")
                .addModifiers(Modifier.PRIVATE)
                .returns(VALUES)
                .addStatement("$T values = new $T<>()", VALUES, LinkedHashMap.class);
        if (unknown) {
            method.addStatement("values.put($S, this.$L)", model.options.discriminator(), DtoWriter.TYPENAME);
        }
        fields.forEach(
                field -> method.addStatement("values.put($S, this.$L)", field.name(), Names.member(field.name())));
        return method.addStatement("values.values().removeIf(value -> value == null)")
                .addStatement("return values")
                .build();
    }

    private TypeSpec builder() {
        TypeSpec.Builder spec = TypeSpec.classBuilder(builder)
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                .addJavadoc("Any field may be left null, as one is that was not selected.\n")
                .addField(dto, "draft", Modifier.PRIVATE, Modifier.FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .addParameter(dto, "from")
                        .addStatement("draft = copy(from, new $T())", dto)
                        .build());
        if (unknown) {
            MethodSpec.Builder typename =
                    method(DtoWriter.TYPENAME, builder).addJavadoc("The name of its object type.\n");
            spec.addMethod(setter(typename, DtoWriter.TYPENAME, ClassName.get(String.class)));
        }
        for (OutputField field : fields) {
            String name = Names.member(field.name());
            spec.addMethod(setter(
                    Docs.deprecate(Docs.method(name, field, field.type()), field),
                    name,
                    model.boxedType(field.type(), Role.DTO, false)));
        }
        return spec.addMethod(method("build", dto)
                        .addJavadoc("A new object, with unmodifiable copies of the lists.\n")
                        .addStatement("return copy(draft, new $T())", dto)
                        .build())
                .addMethod(copy())
                .build();
    }

    private MethodSpec setter(MethodSpec.Builder method, String field, TypeName type) {
        return method.returns(builder)
                .addParameter(type, "value")
                .addStatement("draft.$L = value", field)
                .addStatement("return this")
                .build();
    }

    /** It has two parameters, so that it cannot clash with the setter of a field called {@code copy}. */
    private MethodSpec copy() {
        MethodSpec.Builder method = MethodSpec.methodBuilder("copy")
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .returns(dto)
                .addParameter(dto, "from")
                .addParameter(dto, "to")
                .addStatement("to.$1L = from.$1L", DtoWriter.TYPENAME);
        for (OutputField field : fields) {
            String name = Names.member(field.name());
            method.addStatement("to.$L = $L", name, copyOf("from." + name, field.type(), 1));
        }
        return method.addStatement("return to").build();
    }

    /** Copies lists at every depth. Unlike {@code List.copyOf}, a stream keeps null items. */
    private static CodeBlock copyOf(String value, Type type, int depth) {
        if (!(type.nullable() instanceof ListType list)) {
            return CodeBlock.of("$L", value);
        }
        String item = "list" + depth;
        CodeBlock inner = list.item().nullable() instanceof ListType
                ? CodeBlock.of(".map($L -> $L)", item, copyOf(item, list.item(), depth + 1))
                : CodeBlock.of("");
        return CodeBlock.of("$1L == null ? null : $1L.stream()$2L.toList()", value, inner);
    }

    private static MethodSpec.Builder method(String name, TypeName returned) {
        return MethodSpec.methodBuilder(name).addModifiers(Modifier.PUBLIC).returns(returned);
    }
}
