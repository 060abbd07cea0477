package dev.sextant.client.typed;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import dev.sextant.client.Request;
import dev.sextant.core.ast.Document;
import dev.sextant.core.ast.Name;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.ast.Origin;
import dev.sextant.core.ast.TypeRef;
import dev.sextant.core.ast.Variable;
import dev.sextant.core.ast.VariableDefinition;
import dev.sextant.core.language.Parser;
import dev.sextant.core.print.Printer;
import dev.sextant.core.source.Source;
import dev.sextant.core.traversal.Transformer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes a request of a projection's document: each argument gets a variable, which equal arguments share. */
final class Binding {
    private final ObjectMapper mapper;
    private final Set<String> names = new HashSet<>();
    private final Map<List<@Nullable Object>, Variable> known = new HashMap<>();
    private final List<VariableDefinition> definitions = new ArrayList<>();
    private final Map<String, @Nullable Object> values = new LinkedHashMap<>();

    private Binding(ObjectMapper mapper) {
        this.mapper = mapper;
    }

    static Request of(Document projected, ObjectMapper mapper) {
        Binding binding = new Binding(mapper);
        OperationDefinition unbound = projected.operations().get(0);
        unbound.variables()
                .forEach(own -> binding.names.add(own.variable().name().value()));
        binding.definitions.addAll(unbound.variables());
        Document bound = Transformer.transform(
                projected,
                cursor -> cursor.node() instanceof Variable variable ? binding.bind(variable) : cursor.node());
        Document whole = Transformer.transform(
                bound,
                cursor -> cursor.node() instanceof OperationDefinition operation
                        ? new OperationDefinition(
                                null,
                                operation.kind(),
                                operation.name(),
                                binding.definitions,
                                operation.directives(),
                                operation.selectionSet(),
                                Origin.NONE)
                        : cursor.node());
        return Request.of(
                        mapper.isEnabled(SerializationFeature.INDENT_OUTPUT)
                                ? Printer.print(whole)
                                : Printer.compact(whole))
                .withOperationName(String.valueOf(unbound.name()))
                .withVariables(binding.values);
    }

    private Variable bind(Variable placeholder) {
        Arguments.Bound bound = placeholder.metadata().find(Arguments.BOUND).orElse(null);
        if (bound == null) {
            return placeholder;
        }
        String argument = placeholder.name().value();
        Object plain = mapper.convertValue(bound.value(), Object.class);
        return known.computeIfAbsent(Arrays.asList(argument, bound.type(), plain), any -> {
            String name = argument;
            for (int number = 2; !names.add(name); number++) {
                name = argument + number;
            }
            Variable variable = new Variable(Name.of(name), Origin.NONE);
            TypeRef type = Parser.parseType(Source.of(bound.type())).orThrow();
            definitions.add(new VariableDefinition(null, variable, type, null, List.of(), Origin.NONE));
            values.put(name, plain);
            return variable;
        });
    }
}
