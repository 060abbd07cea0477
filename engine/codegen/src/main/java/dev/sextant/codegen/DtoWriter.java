package dev.sextant.codegen;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.sextant.codegen.Model.Role;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.OutputField;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes the DTOs: plain objects for Jackson, polymorphic on the discriminator. */
final class DtoWriter {
    static final String TYPENAME = "typename";

    private static final ClassName TYPE_INFO = RuntimeClasses.jackson("JsonTypeInfo");

    private final Model model;

    DtoWriter(Model model) {
        this.model = model;
    }

    TypeSpec object(CompositeType type) {
        return dto(type, Role.DTO, model.hierarchy.parents(type))
                .addJavadoc(Docs.of(type, "Plain data of type"))
                .build();
    }

    TypeSpec unknown(CompositeType type) {
        return dto(type, Role.UNKNOWN_DTO, List.of(type))
                .addJavadoc(
                        "A <code>$L</code> of a type that was not in the schema when this client was generated.\n",
                        type.name())
                .addAnnotation(AnnotationSpec.builder(RuntimeClasses.jackson("JsonIgnoreProperties"))
                        .addMember("ignoreUnknown", "true")
                        .build())
                .build();
    }

    TypeSpec abstraction(CompositeType type) {
        AnnotationSpec.Builder subtypes = AnnotationSpec.builder(RuntimeClasses.jackson("JsonSubTypes"));
        model.hierarchy
                .objects(type)
                .forEach(object -> subtypes.addMember(
                        "value",
                        "@$T(value = $T.class, name = $S)",
                        RuntimeClasses.jackson("JsonSubTypes", "Type"),
                        model.classOf(Role.DTO, object),
                        object.name()));
        TypeSpec.Builder spec = TypeSpec.interfaceBuilder(model.classOf(Role.DTO, type))
                .addModifiers(Modifier.PUBLIC)
                .addJavadoc(Docs.of(type, "Plain data of type"))
                .addAnnotation(AnnotationSpec.builder(TYPE_INFO)
                        .addMember("use", "$T.Id.NAME", TYPE_INFO)
                        .addMember("include", "$T.As.EXISTING_PROPERTY", TYPE_INFO)
                        .addMember("property", "$S", model.options.discriminator())
                        .addMember("visible", "true")
                        .addMember("defaultImpl", "$T.class", model.classOf(Role.UNKNOWN_DTO, type))
                        .build())
                .addMethod(typename().addModifiers(Modifier.ABSTRACT).build());
        if (!model.hierarchy.objects(type).isEmpty()) {
            spec.addAnnotation(subtypes.build());
        }
        model.hierarchy.parents(type).forEach(parent -> spec.addSuperinterface(model.classOf(Role.DTO, parent)));
        model.hierarchy
                .readable(type)
                .forEach(field -> spec.addMethod(
                        EntityWriter.accessor(model, field, model.boxedType(field.type(), Role.DTO, true), false)
                                .addModifiers(Modifier.ABSTRACT)
                                .build()));
        return spec.build();
    }

    private TypeSpec.Builder dto(CompositeType type, Role role, List<CompositeType> parents) {
        ClassName detect = RuntimeClasses.jackson("JsonAutoDetect");
        TypeSpec.Builder spec = TypeSpec.classBuilder(model.classOf(role, type))
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                // A field called isOpen or getPrice is no getter of another.
                .addAnnotation(AnnotationSpec.builder(detect)
                        .addMember("getterVisibility", "$T.Visibility.NONE", detect)
                        .addMember("isGetterVisibility", "$T.Visibility.NONE", detect)
                        .build())
                .addAnnotation(AnnotationSpec.builder(RuntimeClasses.jackson("JsonInclude"))
                        .addMember("value", "$T.Include.NON_NULL", RuntimeClasses.jackson("JsonInclude"))
                        .build())
                .addField(discriminator(type))
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .build())
                .addMethod(typename().addStatement("return $L", TYPENAME).build());
        if (!parents.isEmpty()) {
            // Where the type is known, its name need not have been selected.
            spec.addAnnotation(AnnotationSpec.builder(TYPE_INFO)
                    .addMember("use", "$T.Id.NONE", TYPE_INFO)
                    .build());
        }
        parents.forEach(parent -> spec.addSuperinterface(model.classOf(Role.DTO, parent)));
        for (OutputField field : model.hierarchy.readable(type)) {
            TypeName held = model.boxedType(field.type(), Role.DTO, false);
            String name = Names.member(field.name());
            spec.addField(FieldSpec.builder(held, name, Modifier.PRIVATE)
                            .addAnnotation(RuntimeClasses.jacksonOf("JsonProperty", field.name()))
                            .build())
                    .addMethod(EntityWriter.accessor(model, field, held, role == Role.UNKNOWN_DTO)
                            .addStatement("return $L", name)
                            .build());
        }
        return new DtoValueWriter(model, type, role).addTo(spec);
    }

    private FieldSpec discriminator(CompositeType type) {
        String key = model.options.discriminator();
        FieldSpec.Builder field = FieldSpec.builder(String.class, TYPENAME, Modifier.PRIVATE)
                .addAnnotation(RuntimeClasses.jacksonOf("JsonProperty", key))
                .initializer("$S", type.name());
        return (key.equals(ClientOptions.TYPENAME)
                        ? field
                        : field.addAnnotation(RuntimeClasses.jacksonOf("JsonAlias", ClientOptions.TYPENAME)))
                .build();
    }

    private static MethodSpec.Builder typename() {
        return MethodSpec.methodBuilder(TYPENAME)
                .addModifiers(Modifier.PUBLIC)
                .addJavadoc("The name of its object type.\n")
                .returns(String.class);
    }
}
