package dev.sextant.codegen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.sextant.codegen.Model.Role;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.InputValue;
import dev.sextant.core.schema.ObjectType;
import dev.sextant.core.schema.OutputField;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes the projections, and the selections of fields that have them. */
final class ProjectionWriter {
    private final Model model;

    ProjectionWriter(Model model) {
        this.model = model;
    }

    TypeSpec projection(CompositeType type) {
        ClassName self = model.classOf(Role.PROJECTION, type);
        List<OutputField> fields = model.reach.fields(type);
        TypeSpec.Builder spec = TypeSpec.classBuilder(self)
                .addModifiers(Modifier.PUBLIC)
                .addJavadoc(Docs.of(type, "Selects the fields of"))
                .superclass(ParameterizedTypeName.get(RuntimeClasses.PROJECTION, self))
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PUBLIC)
                        .addJavadoc("A new projection, as a fragment needs.\n")
                        .addStatement("super($S$L)", type.name(), RuntimeClasses.moreStrings(implied(type)))
                        .build());
        for (OutputField field : fields) {
            spec.addMethods(methods(field, self));
            if (model.marks.isSelectedByDefault(field)) {
                spec.addMethod(MethodSpec.methodBuilder(model.withoutMethod(field))
                        .addModifiers(Modifier.PUBLIC)
                        .addJavadoc("Leaves out <code>$L</code>, which is selected by default.\n", field.name())
                        .returns(self)
                        .addStatement("return dropImplied($S)", field.name())
                        .build());
            }
        }
        for (CompositeType object : model.hierarchy.objects(type)) {
            ClassName narrower = model.classOf(Role.PROJECTION, object);
            spec.addMethod(MethodSpec.methodBuilder(model.onMethod(type, object))
                    .addModifiers(Modifier.PUBLIC)
                    .addJavadoc("Selects fields for the objects of type <code>$L</code>.\n", object.name())
                    .returns(self)
                    .addParameter(RuntimeClasses.generic(Consumer.class, narrower), "fields")
                    .addStatement(
                            "return selectOn(new $T(), fields$L)",
                            narrower,
                            RuntimeClasses.moreStrings(model.marks.implied(fields)))
                    .build());
        }
        return spec.build();
    }

    /** The interface of a field's optional arguments. */
    TypeSpec selection(OutputField field) {
        ClassName self = model.classOf(Role.SELECTION, field);
        TypeSpec.Builder spec = TypeSpec.interfaceBuilder(self)
                .addModifiers(Modifier.PUBLIC)
                .addJavadoc(
                        "Sets the optional arguments of <code>$L</code>. One that is not set is absent.\n",
                        field.coordinate());
        GeneratorDirectives.optional(field)
                .forEach(argument -> spec.addMethod(setter(field, argument, self)
                        .addModifiers(Modifier.ABSTRACT)
                        .build()));
        return spec.build();
    }

    /** The class that joins that interface and the projection of the field's type. */
    TypeSpec selector(OutputField field) {
        ClassName self = model.classOf(Role.SELECTOR, field);
        TypeSpec.Builder spec = TypeSpec.classBuilder(self)
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addJavadoc(
                        "What the lambda of <code>$L</code> gets. In a chain of calls, arguments come first.\n",
                        field.coordinate())
                .addSuperinterface(model.classOf(Role.SELECTION, field))
                .addField(RuntimeClasses.ARGUMENTS, "arguments", Modifier.PRIVATE, Modifier.FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addParameter(RuntimeClasses.ARGUMENTS, "arguments")
                        .addStatement("this.arguments = arguments")
                        .build());
        if (field.type().named() instanceof CompositeType target) {
            spec.superclass(model.classOf(Role.PROJECTION, target));
        }
        GeneratorDirectives.optional(field)
                .forEach(argument -> spec.addMethod(setter(field, argument, self)
                        .addAnnotation(Override.class)
                        .addStatement(
                                "arguments.with($S, $S, value)",
                                argument.name(),
                                argument.type().toString())
                        .addStatement("return this")
                        .build()));
        return spec.build();
    }

    private MethodSpec.Builder setter(OutputField field, InputValue argument, ClassName returned) {
        return Docs.deprecate(Docs.method(model.argumentMethod(field, argument), argument, argument.type()), argument)
                .returns(returned)
                .addParameter(model.inputType(argument.type()), "value");
    }

    private List<String> implied(CompositeType type) {
        String discriminator = model.options.discriminator();
        Stream<String> typename = type instanceof ObjectType
                ? Stream.empty()
                : Stream.of(
                        discriminator.equals(ClientOptions.TYPENAME)
                                ? discriminator
                                : discriminator + ":" + ClientOptions.TYPENAME);
        return Stream.concat(typename, model.marks.implied(model.reach.fields(type)).stream())
                .toList();
    }

    /** One with the required arguments, and if there are optional ones, a way to give those. */
    private List<MethodSpec> methods(OutputField field, ClassName self) {
        boolean leaf = field.type().named().isLeaf();
        if (model.marks.hasSelection(field)) {
            MethodSpec selecting = method(field, self, List.of(), true);
            return leaf ? List.of(method(field, self, List.of(), false), selecting) : List.of(selecting);
        }
        MethodSpec plain = method(field, self, List.of(), false);
        return GeneratorDirectives.optional(field).isEmpty()
                ? List.of(plain)
                : List.of(plain, method(field, self, GeneratorDirectives.optional(field), false));
    }

    private MethodSpec method(OutputField field, ClassName self, List<InputValue> optional, boolean selecting) {
        MethodSpec.Builder method =
                Docs.method(Names.member(field.name()), field, field.type()).returns(self);
        List<String> names = new ArrayList<>();
        CodeBlock.Builder arguments = CodeBlock.builder().add("new $T()", RuntimeClasses.ARGUMENTS);
        for (InputValue argument : Stream.concat(GeneratorDirectives.required(field).stream(), optional.stream())
                .toList()) {
            String name = Names.besides(Names.constant(argument.name()), names);
            TypeName type = model.inputType(argument.type());
            method.addJavadoc(names.isEmpty() ? "\n" : "")
                    .addJavadoc(Docs.parameter(name, argument))
                    .addParameter(
                            argument.isRequired() ? type : ParameterizedTypeName.get(RuntimeClasses.MAYBE, type.box()),
                            name);
            arguments.add(
                    "\n.with($S, $S, $L)", argument.name(), argument.type().toString(), name);
            names.add(name);
        }
        String fields = Names.besides("fields", names);
        CodeBlock given = names.isEmpty() ? CodeBlock.of("") : CodeBlock.of(", $L", arguments.build());
        if (selecting) {
            select(method, field, fields, Names.besides("arguments", names), arguments.build());
        } else if (field.type().named() instanceof CompositeType target) {
            ClassName projection = model.classOf(Role.PROJECTION, target);
            method.addParameter(RuntimeClasses.generic(Consumer.class, projection), fields)
                    .addStatement("return selectObject($S, new $T(), $L$L)", field.name(), projection, fields, given);
        } else {
            method.addStatement("return selectLeaf($S$L)", field.name(), given);
        }
        return Docs.deprecate(method, field).build();
    }

    private void select(
            MethodSpec.Builder method, OutputField field, String lambda, String arguments, CodeBlock required) {
        ClassName selector = model.classOf(Role.SELECTOR, field);
        method.addStatement("$T $L = $L", RuntimeClasses.ARGUMENTS, arguments, required);
        if (field.type().named() instanceof CompositeType target) {
            method.addParameter(RuntimeClasses.generic(Consumer.class, selector), lambda)
                    .addStatement(
                            "return this.<$T, $T>selectWith($S, new $T($L), $L, $L)",
                            model.classOf(Role.PROJECTION, target),
                            selector,
                            field.name(),
                            selector,
                            arguments,
                            lambda,
                            arguments);
        } else {
            method.addParameter(RuntimeClasses.generic(Consumer.class, model.classOf(Role.SELECTION, field)), lambda)
                    .addStatement("$L.accept(new $T($L))", lambda, selector, arguments)
                    .addStatement("return selectLeaf($S, $L)", field.name(), arguments);
        }
    }
}
