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

    /** How a field's method takes the optional arguments. */
    private enum Overload {
        REQUIRED_ONLY,
        MAYBE_PARAMETERS,
        ARGUMENTS_LAMBDA,
        SELECTION
    }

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
                .forEach(argument -> spec.addMethod(setter(model.argumentMethod(field, argument), argument, self)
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
                .addSuperinterface(model.classOf(Role.SELECTION, field));
        holdArguments(spec);
        if (field.type().named() instanceof CompositeType target) {
            spec.superclass(model.classOf(Role.PROJECTION, target));
        }
        GeneratorDirectives.optional(field)
                .forEach(argument -> spec.addMethod(setting(
                        argument,
                        setter(model.argumentMethod(field, argument), argument, self)
                                .addAnnotation(Override.class))));
        return spec.build();
    }

    /** The class with a setter for each optional argument of a field that has no selection. */
    TypeSpec arguments(OutputField field) {
        ClassName self = model.classOf(Role.ARGUMENTS, field);
        TypeSpec.Builder spec = TypeSpec.classBuilder(self)
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addJavadoc(
                        "Sets the optional arguments of <code>$L</code>. One that is not set is absent.\n",
                        field.coordinate());
        holdArguments(spec);
        for (InputValue argument : GeneratorDirectives.optional(field)) {
            spec.addMethod(setting(argument, setter(Names.member(argument.name()), argument, self)));
        }
        return spec.build();
    }

    private static void holdArguments(TypeSpec.Builder spec) {
        spec.addField(RuntimeClasses.ARGUMENTS, "arguments", Modifier.PRIVATE, Modifier.FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addParameter(RuntimeClasses.ARGUMENTS, "arguments")
                        .addStatement("this.arguments = arguments")
                        .build());
    }

    private static MethodSpec setting(InputValue argument, MethodSpec.Builder setter) {
        return setter.addStatement(
                        "arguments.with($S, $S, value)",
                        argument.name(),
                        argument.type().toString())
                .addStatement("return this")
                .build();
    }

    private MethodSpec.Builder setter(String name, InputValue argument, ClassName returned) {
        return Docs.deprecate(Docs.method(name, argument, argument.type()), argument)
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

    /** The overloads of a field: one with the required arguments, and one for each way to give the optional ones. */
    private List<MethodSpec> methods(OutputField field, ClassName self) {
        boolean selection = model.marks.hasSelection(field);
        List<Overload> overloads = new ArrayList<>();
        if (!selection || field.type().named().isLeaf()) {
            overloads.add(Overload.REQUIRED_ONLY);
        }
        if (!GeneratorDirectives.optional(field).isEmpty()) {
            overloads.add(selection ? Overload.SELECTION : Overload.MAYBE_PARAMETERS);
        }
        if (model.marks.hasArgumentsLambda(field)) {
            overloads.add(Overload.ARGUMENTS_LAMBDA);
        }
        return overloads.stream().map(overload -> method(field, self, overload)).toList();
    }

    private MethodSpec method(OutputField field, ClassName self, Overload overload) {
        List<InputValue> optional =
                overload == Overload.MAYBE_PARAMETERS ? GeneratorDirectives.optional(field) : List.of();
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
        String local = Names.besides("arguments", names);
        if (overload == Overload.ARGUMENTS_LAMBDA) {
            ClassName setters = model.classOf(Role.ARGUMENTS, field);
            String lambda = Names.besides("optional", names);
            method.addParameter(RuntimeClasses.generic(Consumer.class, setters), lambda)
                    .addStatement("$T $L = $L", RuntimeClasses.ARGUMENTS, local, arguments.build())
                    .addStatement("$L.accept(new $T($L))", lambda, setters, local);
            given = CodeBlock.of(", $L", local);
        }
        if (overload == Overload.SELECTION) {
            select(method, field, fields, local, arguments.build());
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
