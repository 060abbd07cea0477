package dev.sextant.core.definition;

import dev.sextant.core.ast.TypeDefinition;
import dev.sextant.core.ast.TypeKind;
import dev.sextant.core.ast.TypeRef;
import dev.sextant.core.schema.WiringBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * A named type, or an extension of one.
 *
 * @param <B> the builder itself, so that calls can be chained
 */
public abstract class TypeBuilder<B> extends DirectedBuilder<B> {
    final List<TypeRef.Named> references = new ArrayList<>();
    final List<FieldBuilder<?>> fields = new ArrayList<>();
    final List<InputValueBuilder> inputFields = new ArrayList<>();
    final Map<String, EnumValueBuilder> enumValues = new LinkedHashMap<>();
    final List<Consumer<WiringBuilder>> bindings = new ArrayList<>();
    private final TypeKind kind;
    private boolean extension;

    TypeBuilder(TypeKind kind, String name) {
        super(name);
        this.kind = kind;
    }

    /** Makes this an extension: it adds to a type that is defined elsewhere, in code or in SDL. */
    public final B extension() {
        extension = true;
        return self();
    }

    final B refer(String... types) {
        Arrays.stream(types).map(TypeRef::ref).forEach(references::add);
        return self();
    }

    final <P> FieldBuilder<P> addField(String field, TypeRef type, Class<P> parent) {
        FieldBuilder<P> builder = new FieldBuilder<>(field, type, parent);
        fields.add(builder);
        return builder;
    }

    final TypeDefinition build() {
        boolean union = kind == TypeKind.UNION;
        return new TypeDefinition(
                extension ? null : description,
                extension,
                kind,
                name,
                union ? List.of() : references,
                directives,
                union ? references : List.of(),
                fields.stream().map(FieldBuilder::build).toList(),
                inputFields.stream().map(InputValueBuilder::build).toList(),
                enumValues.values().stream().map(EnumValueBuilder::build).toList(),
                origin);
    }

    final void bind(WiringBuilder wiring) {
        bindings.forEach(binding -> binding.accept(wiring));
        fields.forEach(field -> field.bind(name, wiring));
    }
}
