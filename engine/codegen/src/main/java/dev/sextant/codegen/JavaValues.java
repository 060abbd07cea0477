package dev.sextant.codegen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.sextant.codegen.Model.Role;
import dev.sextant.core.ast.Argument;
import dev.sextant.core.ast.ListValue;
import dev.sextant.core.ast.Name;
import dev.sextant.core.ast.ObjectValue;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.ast.Selection;
import dev.sextant.core.ast.Value;
import dev.sextant.core.ast.Values;
import dev.sextant.core.ast.Variable;
import dev.sextant.core.ast.VariableDefinition;
import dev.sextant.core.error.GraphQLException;
import dev.sextant.core.language.Parser;
import dev.sextant.core.print.Printer;
import dev.sextant.core.schema.EnumType;
import dev.sextant.core.schema.InputObjectType;
import dev.sextant.core.schema.InputValue;
import dev.sextant.core.schema.ListType;
import dev.sextant.core.schema.NamedType;
import dev.sextant.core.schema.NonNullType;
import dev.sextant.core.schema.ScalarType;
import dev.sextant.core.schema.Type;
import dev.sextant.core.source.Source;
import dev.sextant.core.traversal.Transformer;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes the values of an operation as Java expressions of the generated types. */
final class JavaValues {
    static final Set<String> CONDITIONS = Set.of("skip", "include");

    private final Model model;
    private final Imports imports;
    private final Map<String, @Nullable Object> variables = new HashMap<>();

    JavaValues(
            Model model,
            Imports imports,
            OperationDefinition operation,
            Map<String, ? extends @Nullable Object> given) {
        this.model = model;
        this.imports = imports;
        for (VariableDefinition variable : operation.variables()) {
            if (variable.defaultValue() != null) {
                variables.put(variable.variable().name().value(), Values.toPlain(variable.defaultValue()));
            }
        }
        variables.putAll(given);
    }

    boolean isIncluded(Selection selection) {
        return selection.directives().stream()
                .filter(directive -> CONDITIONS.contains(directive.name().value()))
                .allMatch(directive -> {
                    if (!(arguments(directive.arguments()).get("if") instanceof Boolean condition)) {
                        throw new GraphQLException(
                                "@" + directive.name() + " needs true or false. Give its variable a value.");
                    }
                    return condition == directive.name().value().equals("include");
                });
    }

    /** As plain values. An argument whose variable has no value is absent. */
    Map<String, @Nullable Object> arguments(List<Argument> arguments) {
        Map<String, @Nullable Object> plain = new LinkedHashMap<>();
        arguments.forEach(argument -> put(plain, argument.name(), argument.value()));
        return plain;
    }

    /** A directive's arguments, as a map of literals. */
    String literals(List<Argument> arguments) {
        return arguments.stream()
                .filter(argument -> isPresent(argument.value()))
                .map(argument -> {
                    Value value = Transformer.transform(
                                    argument,
                                    cursor -> cursor.node() instanceof Variable variable
                                            ? Values.of(plain(variable))
                                            : cursor.node())
                            .value();
                    return Literals.quoted(argument.name().value()) + ", " + name(Parser.class) + ".parseValue("
                            + name(Source.class) + ".of(" + Literals.quoted(Printer.inline(value)) + ")).orThrow()";
                })
                .collect(Collectors.joining(", ", name(Map.class) + ".of(", ")"));
    }

    String write(@Nullable Object value, Type type, InputValue place) {
        if (value == null) {
            if (type instanceof NonNullType) {
                throw new GraphQLException(place.coordinate() + " needs a value. Give its variable one.");
            }
            return "null";
        }
        if (type.nullable() instanceof ListType list) {
            List<String> items = (value instanceof List<?> many ? many : List.of(value))
                    .stream().map(item -> write(item, list.item(), place)).toList();
            String maker = !items.contains("null")
                    ? name(List.class) + ".of"
                    : items.size() == 1 ? name(Collections.class) + ".singletonList" : name(Arrays.class) + ".asList";
            return maker + "(" + String.join(", ", items) + ")";
        }
        if (type.named() instanceof InputObjectType input && value instanceof Map<?, ?> fields) {
            return fields.entrySet().stream()
                    .map(entry -> setter(input, String.valueOf(entry.getKey()), entry.getValue()))
                    .collect(Collectors.joining(
                            "", imports.of(model.classOf(Role.OWN, input)) + ".builder()", ".build()"));
        }
        return leaf(value, type.named())
                .orElseThrow(() -> new GraphQLException(place.coordinate() + " is of type " + place.type()
                        + ", and cannot take " + Literals.json(value) + "."));
    }

    private String setter(InputObjectType input, String name, @Nullable Object value) {
        InputValue field = input.field(name);
        if (field == null) {
            throw new GraphQLException("The input type " + input.name() + " has no field \"" + name + "\".");
        }
        return "." + Names.member(name) + "(" + write(value, field.type(), field) + ")";
    }

    private Optional<String> leaf(Object value, NamedType type) {
        if (type instanceof EnumType choices) {
            return Optional.ofNullable(choices.value(value.toString()))
                    .map(member -> imports.of(model.classOf(Role.OWN, type)) + "." + Names.constant(member.name()));
        }
        if (!(type instanceof ScalarType)) {
            return Optional.empty();
        }
        if (!type.isBuiltIn() || model.options.scalars().containsKey(type.name())) {
            String plain = value instanceof CharSequence
                    ? Literals.json(value)
                    : imports.of(RuntimeClasses.JSON) + ".parse(" + Literals.quoted(Literals.json(value)) + ")";
            TypeName leaf = model.boxedType(type, Role.OWN, false);
            String target = leaf instanceof ClassName simple
                    ? imports.of(simple) + ".class"
                    : "new " + imports.of(RuntimeClasses.TYPE_REFERENCE) + "<" + leaf + ">() {}";
            return Optional.of(imports.of(model.context()) + ".MAPPER.convertValue(" + plain + ", " + target + ")");
        }
        try {
            Object coerced = model.schema.wiring().coercion(type).parseValue(value);
            return Optional.of(Literals.json(coerced));
        } catch (GraphQLException misfit) {
            return Optional.empty();
        }
    }

    private void put(Map<String, @Nullable Object> into, Name name, Value value) {
        if (isPresent(value)) {
            into.put(name.value(), plain(value));
        }
    }

    private boolean isPresent(Value value) {
        return !(value instanceof Variable variable)
                || variables.containsKey(variable.name().value());
    }

    private @Nullable Object plain(Value value) {
        if (value instanceof ObjectValue object) {
            Map<String, @Nullable Object> fields = new LinkedHashMap<>();
            object.fields().forEach(field -> put(fields, field.name(), field.value()));
            return fields;
        }
        if (value instanceof ListValue list) {
            return list.items().stream().map(this::plain).toList();
        }
        return value instanceof Variable variable
                ? variables.get(variable.name().value())
                : Values.toPlain(value);
    }

    private String name(Class<?> type) {
        return imports.of(ClassName.get(type));
    }
}
