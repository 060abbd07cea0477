package dev.sextant.codegen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.sextant.codegen.Model.Role;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.projection.Projections;
import dev.sextant.core.schema.ObjectType;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes the context, from which every operation starts. */
final class ContextWriter {
    private final Model model;

    ContextWriter(Model model) {
        this.model = model;
    }

    TypeSpec context() {
        ClassName self = model.context();
        TypeSpec.Builder spec = TypeSpec.classBuilder(self)
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addJavadoc(
                        "Runs operations that the compiler has checked against the schema. Safe to share between threads.\n")
                .superclass(RuntimeClasses.CONTEXT)
                .addField(FieldSpec.builder(
                                RuntimeClasses.OBJECT_MAPPER,
                                "MAPPER",
                                Modifier.PUBLIC,
                                Modifier.STATIC,
                                Modifier.FINAL)
                        .addJavadoc("Reads and writes the DTOs, the inputs and the scalars.\n")
                        .initializer(mapper())
                        .build())
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .addParameter(RuntimeClasses.ADAPTER, "adapter")
                        .addStatement("super(adapter, MAPPER, $S)", model.options.discriminator())
                        .build())
                .addMethod(method(
                                "of",
                                self,
                                "A context on a server, on the embedded engine, or on an adapter of your own.")
                        .addModifiers(Modifier.STATIC)
                        .addParameter(RuntimeClasses.ADAPTER, "adapter")
                        .addStatement("return new $T(adapter)", self)
                        .build());
        for (OperationKind kind : OperationKind.values()) {
            ObjectType root = model.schema.rootType(kind);
            if (root != null && model.reach.has(root)) {
                spec.addMethods(methods(kind, root));
            }
        }
        return spec.build();
    }

    private List<MethodSpec> methods(OperationKind kind, ObjectType root) {
        ClassName entity = model.classOf(Role.OWN, root);
        ClassName projection = model.classOf(Role.PROJECTION, root);
        TypeName fields = RuntimeClasses.generic(Consumer.class, projection);
        TypeName operation = ParameterizedTypeName.get(RuntimeClasses.OPERATION, entity);
        String keyword = kind.keyword();
        String prepare = "prepare" + Names.capital(keyword);
        boolean events = kind == OperationKind.SUBSCRIPTION;
        MethodSpec.Builder blocking = events
                ? method(
                                keyword,
                                RuntimeClasses.generic(Stream.class, entity),
                                "Subscribes, and blocks for each event. Close the stream to stop.")
                        .addStatement("return $L(fields).stream().map($T::orThrow)", prepare, RuntimeClasses.REPLY)
                : method(
                                keyword,
                                entity,
                                "Runs a " + keyword
                                        + ", and waits. Errors in the reply are thrown as a ResponseException.")
                        .addStatement("return $L(fields).execute().orThrow()", prepare);
        MethodSpec.Builder async = method(
                        keyword + "Async",
                        RuntimeClasses.generic(events ? Flow.Publisher.class : CompletableFuture.class, entity),
                        events ? "Subscribes once for each subscriber." : "Runs a " + keyword + " without waiting.")
                .addStatement("return $L(fields).$L()", prepare, events ? "dataPublisher" : "dataAsync");
        String prepared =
                "Builds a " + keyword + " without sending it. Its replies keep partial data, errors and extensions.";
        return Stream.of(
                        blocking,
                        async,
                        method(prepare, operation, prepared)
                                .addStatement("return $L($S, fields)", prepare, Names.capital(keyword)),
                        method(prepare, operation, "The same, with a name for the operation.")
                                .addParameter(String.class, "name")
                                .addStatement(
                                        "return prepare($T.$L(name, new $T(), fields), $T::new)",
                                        Projections.class,
                                        keyword,
                                        projection,
                                        entity))
                .map(method -> method.addParameter(fields, "fields").build())
                .toList();
    }

    private CodeBlock mapper() {
        Set<ClientOptions.Switch> switches = model.options.switches();
        CodeBlock.Builder code = CodeBlock.builder()
                .add("new $T()$>$>", RuntimeClasses.MAPPERS)
                .add("\n.ignoreUnknownKeys($L)", !switches.contains(ClientOptions.Switch.REJECT_UNKNOWN_KEYS))
                .add("\n.prettyPrint($L)", switches.contains(ClientOptions.Switch.PRETTY_PRINT));
        model.options.scalars().values().stream()
                .filter(scalar -> !scalar.serializer().isEmpty())
                .distinct()
                .forEach(scalar -> code.add(
                        "\n.scalar($T.class, new $T())",
                        JavaTypes.erased(scalar.type()),
                        JavaTypes.named(scalar.serializer())));
        return code.add("\n.build()$<$<").build();
    }

    private static MethodSpec.Builder method(String name, TypeName returned, String doc) {
        return MethodSpec.methodBuilder(name)
                .addModifiers(Modifier.PUBLIC)
                .addJavadoc(doc + "\n")
                .returns(returned);
    }
}
