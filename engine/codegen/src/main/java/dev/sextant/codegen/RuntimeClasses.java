package dev.sextant.codegen;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import java.util.List;

/** The classes that generated code uses. They are named as text, since the generator needs none of them itself. */
final class RuntimeClasses {
    static final ClassName ADAPTER = ClassName.get("dev.sextant.client", "Adapter");
    static final ClassName JSON = ClassName.get("dev.sextant.client.json", "Json");
    static final ClassName ARGUMENTS = typed("Arguments");
    static final ClassName CONTEXT = typed("ClientContext");
    static final ClassName ENTITY = typed("Entity");
    static final ClassName ENTITY_DATA = typed("EntityData");
    static final ClassName INPUT = typed("InputObject");
    static final ClassName MAPPERS = typed("Mappers");
    static final ClassName MAYBE = typed("Maybe");
    static final ClassName OPERATION = typed("TypedOperation");
    static final ClassName PROJECTION = typed("TypedProjection");
    static final ClassName REPLY = typed("Reply");
    static final ClassName JSON_NODE = ClassName.get("com.fasterxml.jackson.databind", "JsonNode");
    static final ClassName TYPE_REFERENCE = ClassName.get("com.fasterxml.jackson.core.type", "TypeReference");
    static final ClassName OBJECT_MAPPER = ClassName.get("com.fasterxml.jackson.databind", "ObjectMapper");

    private RuntimeClasses() {}

    static ClassName jackson(String annotation, String... nested) {
        return ClassName.get("com.fasterxml.jackson.annotation", annotation, nested);
    }

    static AnnotationSpec jacksonOf(String annotation, String value) {
        return AnnotationSpec.builder(jackson(annotation))
                .addMember("value", "$S", value)
                .build();
    }

    static TypeName generic(Class<?> type, TypeName... arguments) {
        return ParameterizedTypeName.get(ClassName.get(type), arguments);
    }

    /** Each text as one more argument of a call. */
    static CodeBlock moreStrings(List<String> texts) {
        return texts.stream().map(text -> CodeBlock.of(", $S", text)).collect(CodeBlock.joining(""));
    }

    private static ClassName typed(String name) {
        return ClassName.get("dev.sextant.client.typed", name);
    }
}
