package dev.sextant.core.validation.internal.sdl;

import dev.sextant.core.ast.Directive;
import dev.sextant.core.ast.DirectiveDefinition;
import dev.sextant.core.ast.DirectiveLocation;
import dev.sextant.core.ast.Document;
import dev.sextant.core.ast.FieldDefinition;
import dev.sextant.core.ast.InputValueDefinition;
import dev.sextant.core.ast.ListValue;
import dev.sextant.core.ast.ObjectValue;
import dev.sextant.core.ast.SchemaDefinition;
import dev.sextant.core.ast.TypeDefinition;
import dev.sextant.core.ast.Value;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.SchemaDirective;
import dev.sextant.core.schema.internal.Prelude;
import dev.sextant.core.validation.internal.DocumentIndex;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The type system definitions of a document, taken apart once for all rules. */
public final class SdlIndex extends DocumentIndex {
    /** The definitions and extensions of each name, in order. */
    final Map<String, List<TypeDefinition>> types = new LinkedHashMap<>();

    /** Indexes a document, given the schema that was assembled from it. */
    public SdlIndex(Schema schema, Document document) {
        super(schema, document);
        for (TypeDefinition type : document.definitions(TypeDefinition.class)) {
            types.computeIfAbsent(type.name().value(), name -> new ArrayList<>(1))
                    .add(type);
            typeRefs().addAll(type.interfaces());
            typeRefs().addAll(type.unionMembers());
            type.fields().forEach(this::field);
            type.inputFields().forEach(field -> inputValue(field, DirectiveLocation.INPUT_FIELD_DEFINITION));
            type.enumValues().forEach(value -> directives(value.directives(), DirectiveLocation.ENUM_VALUE));
        }
        for (List<TypeDefinition> parts : types.values()) {
            directives(
                    gather(parts, TypeDefinition::directives),
                    DirectiveLocation.valueOf(parts.get(0).kind().name()));
        }
        for (DirectiveDefinition directive : document.definitions(DirectiveDefinition.class)) {
            directive.arguments().forEach(argument -> inputValue(argument, DirectiveLocation.ARGUMENT_DEFINITION));
        }
        directives(gather(schema.definitions(), SchemaDefinition::directives), DirectiveLocation.SCHEMA);
        gather(schema.definitions(), SchemaDefinition::roots)
                .forEach(root -> typeRefs().add(root.type()));
    }

    /** One kind of part from a definition and its extensions. */
    static <D, T> List<T> gather(List<D> definitions, Function<D, List<T>> part) {
        return definitions.size() == 1
                ? part.apply(definitions.get(0))
                : definitions.stream().map(part).flatMap(List::stream).toList();
    }

    @Override
    public Stream<String> typeNames() {
        return Stream.concat(types.keySet().stream(), Prelude.types().keySet().stream());
    }

    @Override
    public boolean knowsType(String name) {
        return types.containsKey(name) || Prelude.types().containsKey(name);
    }

    private void field(FieldDefinition field) {
        field.arguments().forEach(argument -> inputValue(argument, DirectiveLocation.ARGUMENT_DEFINITION));
        typeRefs().add(field.type().named());
        directives(field.directives(), DirectiveLocation.FIELD_DEFINITION);
    }

    private void inputValue(InputValueDefinition input, DirectiveLocation location) {
        typeRefs().add(input.type().named());
        value(input.defaultValue());
        directives(input.directives(), location);
    }

    private void directives(List<Directive> directives, DirectiveLocation location) {
        if (directives.isEmpty()) {
            return;
        }
        applied().add(new Applied(directives, location));
        for (Directive directive : directives) {
            SchemaDirective definition = schema().directive(directive.name().value());
            calls().add(new Call(
                    directive,
                    directive.arguments(),
                    definition,
                    definition == null ? List.of() : definition.arguments()));
            directive.arguments().forEach(argument -> value(argument.value()));
        }
    }

    private void value(@Nullable Value value) {
        if (value instanceof ListValue list) {
            list.items().forEach(this::value);
        } else if (value instanceof ObjectValue object) {
            objectValues().add(object);
            object.fields().forEach(field -> value(field.value()));
        }
    }
}
