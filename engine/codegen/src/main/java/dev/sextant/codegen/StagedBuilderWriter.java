package dev.sextant.codegen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.sextant.codegen.Model.Role;
import dev.sextant.core.schema.InputObjectType;
import dev.sextant.core.schema.InputValue;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/**
 * Writes the staged builder of one input. Each required field has a class whose only method sets it, and the last leads
 * to the ordinary builder, so {@code build} cannot be reached while a required field is missing.
 */
final class StagedBuilderWriter {
    private final Model model;
    private final InputObjectType type;
    private final ClassName builder;
    private final List<InputValue> required;

    /** A class for each required field, then the ordinary builder. */
    private final List<ClassName> stages = new ArrayList<>();

    StagedBuilderWriter(Model model, InputObjectType type, ClassName builder) {
        this.model = model;
        this.type = type;
        this.builder = builder;
        this.required = type.fields().stream().filter(InputValue::isRequired).toList();
        ClassName input = model.classOf(Role.OWN, type);
        Names names = new Names(Stream.of(input.simpleName()));
        required.forEach(field -> stages.add(input.nestedClass(names.claim("Needs" + Names.capital(field.name())))));
        stages.add(builder);
    }

    TypeSpec.Builder addTo(TypeSpec.Builder spec) {
        List<String> accessors =
                type.fields().stream().map(field -> Names.member(field.name())).toList();
        spec.addMethod(MethodSpec.methodBuilder(Names.besides("stagedBuilder", accessors))
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .addJavadoc("A builder that takes the required fields first, in the order of the schema. "
                        + "Leaving one out does not compile.\n")
                .returns(stages.get(0))
                .addStatement("return $L", enter(0, CodeBlock.of("new $T()", builder)))
                .build());
        for (int i = 0; i < required.size(); i++) {
            spec.addType(stage(i));
        }
        return spec;
    }

    private TypeSpec stage(int index) {
        InputValue field = required.get(index);
        String name = Names.member(field.name());
        return TypeSpec.classBuilder(stages.get(index))
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                .addJavadoc("The stage that needs <code>$L</code>. Immutable, so it can be reused.\n", field.name())
                .addField(builder, "earlier", Modifier.PRIVATE, Modifier.FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .addParameter(builder, "earlier")
                        .addStatement("this.earlier = earlier")
                        .build())
                .addMethod(Docs.deprecate(Docs.method(name, field, field.type()), field)
                        .returns(stages.get(index + 1))
                        .addParameter(model.inputType(field.type()), "value")
                        .addStatement("$1T next = new $1T()", builder)
                        .addStatement("next.values.putAll(earlier.values)")
                        .addStatement("return $L", enter(index + 1, CodeBlock.of("next.$L(value)", name)))
                        .build())
                .build();
    }

    private CodeBlock enter(int index, CodeBlock filled) {
        return index == required.size() ? filled : CodeBlock.of("new $T($L)", stages.get(index), filled);
    }
}
