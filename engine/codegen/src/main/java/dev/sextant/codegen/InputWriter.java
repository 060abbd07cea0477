package dev.sextant.codegen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.sextant.codegen.Model.Role;
import dev.sextant.core.ast.Values;
import dev.sextant.core.schema.EnumMember;
import dev.sextant.core.schema.EnumType;
import dev.sextant.core.schema.InputObjectType;
import dev.sextant.core.schema.InputValue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes the enums, and the input types with their builders. */
final class InputWriter {
    private static final TypeName VALUES = ParameterizedTypeName.get(Map.class, String.class, Object.class);

    private final Model model;

    InputWriter(Model model) {
        this.model = model;
    }

    TypeSpec enumeration(EnumType type) {
        TypeSpec.Builder spec = TypeSpec.enumBuilder(model.classOf(Role.OWN, type))
                .addModifiers(Modifier.PUBLIC)
                .addJavadoc(Docs.of(type, "The enum"));
        List<String> names = new ArrayList<>();
        for (EnumMember value : type.values()) {
            TypeSpec.Builder constant = TypeSpec.anonymousClassBuilder("")
                    .addJavadoc(Docs.of(value, null))
                    .addAnnotation(RuntimeClasses.jacksonOf("JsonProperty", value.name()));
            if (value.isDeprecated()) {
                constant.addJavadoc(Docs.deprecation(value)).addAnnotation(Deprecated.class);
            }
            names.add(Names.constant(value.name()));
            spec.addEnumConstant(Names.constant(value.name()), constant.build());
        }
        return spec.addEnumConstant(
                        Names.besides("UNRECOGNIZED", names),
                        TypeSpec.anonymousClassBuilder("")
                                .addJavadoc(
                                        "A value that was not in the schema when this client was generated. It cannot be sent.\n")
                                .addAnnotation(RuntimeClasses.jackson("JsonEnumDefaultValue"))
                                .build())
                .build();
    }

    TypeSpec input(InputObjectType type) {
        ClassName self = model.classOf(Role.OWN, type);
        ClassName builder = self.nestedClass("Builder");
        List<String> required = type.fields().stream()
                .filter(InputValue::isRequired)
                .map(InputValue::name)
                .toList();
        TypeSpec.Builder spec = TypeSpec.classBuilder(self)
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addJavadoc(Docs.of(type, "The input"))
                .superclass(RuntimeClasses.INPUT)
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .addParameter(VALUES, "values")
                        .addStatement(
                                "super($S, values, $S, $L$L)",
                                type.name(),
                                defaults(type),
                                type.isOneOf(),
                                RuntimeClasses.moreStrings(required))
                        .build())
                .addMethod(MethodSpec.methodBuilder("builder")
                        .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                        .addJavadoc("A builder in which every field is absent.\n")
                        .returns(builder)
                        .addStatement("return new $T()", builder)
                        .build());
        type.fields()
                .forEach(field -> spec.addMethod(method(field)
                        .returns(model.boxedType(field.type(), Role.OWN, false))
                        .addStatement("return read($S)", field.name())
                        .build()));
        spec.addType(builder(type, builder));
        return new StagedBuilderWriter(model, type, builder).addTo(spec).build();
    }

    private TypeSpec builder(InputObjectType type, ClassName self) {
        ClassName built = model.classOf(Role.OWN, type);
        TypeSpec.Builder spec = TypeSpec.classBuilder(self)
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                .addJavadoc("A field that is set to null is sent as null, and one that is not set is left out.\n")
                .addField(FieldSpec.builder(VALUES, "values", Modifier.PRIVATE, Modifier.FINAL)
                        .initializer("new $T<>()", LinkedHashMap.class)
                        .build())
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .build());
        type.fields()
                .forEach(field -> spec.addMethod(method(field)
                        .returns(self)
                        .addParameter(model.inputType(field.type()), "value")
                        .addStatement("values.put($S, value)", field.name())
                        .addStatement("return this")
                        .build()));
        return spec.addMethod(MethodSpec.methodBuilder("build")
                        .addModifiers(Modifier.PUBLIC)
                        .addJavadoc("The input.\n\n@throws IllegalStateException if a required field has no value\n")
                        .returns(built)
                        .addStatement("return new $T(values)", built)
                        .build())
                .build();
    }

    private String defaults(InputObjectType type) {
        Map<String, @Nullable Object> defaults = new LinkedHashMap<>();
        for (InputValue field : type.fields()) {
            if (field.defaultValue() != null
                    && model.options.switches().contains(ClientOptions.Switch.ENCODE_DEFAULTS)) {
                defaults.put(field.name(), Values.toPlain(field.defaultValue()));
            }
        }
        return Literals.json(defaults);
    }

    private static MethodSpec.Builder method(InputValue field) {
        return Docs.deprecate(Docs.method(Names.member(field.name()), field, field.type()), field);
    }
}
