package dev.sextant.core.document;

import dev.sextant.core.ast.Argument;
import dev.sextant.core.ast.FragmentDefinition;
import dev.sextant.core.ast.Name;
import dev.sextant.core.ast.Origin;
import dev.sextant.core.ast.Value;
import dev.sextant.core.ast.Values;
import dev.sextant.core.ast.VariableDefinition;
import dev.sextant.core.print.Printer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The variables and fragments that an operation or fragment uses, in the order of their first use. */
final class UsedDefinitions {
    private final Map<Name, VariableDefinition> variables = new LinkedHashMap<>();
    private final Map<Name, FragmentDefinition> fragments = new LinkedHashMap<>();

    List<VariableDefinition> variables() {
        return List.copyOf(variables.values());
    }

    List<FragmentDefinition> fragments() {
        return List.copyOf(fragments.values());
    }

    /** The literal for a Java value, in which variables may stand at any depth. */
    Value value(@Nullable Object value) {
        return Values.of(withVariableNodes(value));
    }

    List<Argument> arguments(Map<String, ?> values) {
        List<Argument> arguments = new ArrayList<>();
        values.forEach((name, value) -> arguments.add(new Argument(Name.of(name), value(value), Origin.NONE)));
        return arguments;
    }

    void add(Fragment fragment) {
        add(fragment.definition());
        addAll(fragment.needs());
    }

    void addAll(UsedDefinitions other) {
        other.variables.values().forEach(this::add);
        other.fragments.values().forEach(this::add);
    }

    private @Nullable Object withVariableNodes(@Nullable Object value) {
        if (value instanceof OperationVariable variable) {
            add(variable.definition());
            return variable.definition().variable();
        }
        if (value instanceof Map<?, ?> map) {
            Map<Object, @Nullable Object> fields = new LinkedHashMap<>();
            map.forEach((key, entry) -> fields.put(key, withVariableNodes(entry)));
            return fields;
        }
        Object items = value instanceof Object[] array ? Arrays.asList(array) : value;
        return items instanceof Collection<?> list
                ? list.stream().map(this::withVariableNodes).toList()
                : value;
    }

    void add(VariableDefinition variable) {
        VariableDefinition known = variables.putIfAbsent(variable.variable().name(), variable);
        if (known != null && !known.equals(variable)) {
            throw new IllegalArgumentException("One variable is defined both as \"" + Printer.print(known)
                    + "\" and as \"" + Printer.print(variable) + "\". Rename one.");
        }
    }

    void add(FragmentDefinition fragment) {
        FragmentDefinition known = fragments.putIfAbsent(fragment.name(), fragment);
        if (known != null && !known.equals(fragment)) {
            throw new IllegalArgumentException(
                    "Two different fragments are called \"" + fragment.name() + "\". Rename one.");
        }
    }
}
