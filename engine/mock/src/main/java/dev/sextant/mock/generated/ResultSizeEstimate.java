package dev.sextant.mock.generated;

import dev.sextant.client.Request;
import dev.sextant.core.ast.BooleanValue;
import dev.sextant.core.ast.Document;
import dev.sextant.core.ast.Field;
import dev.sextant.core.ast.FragmentDefinition;
import dev.sextant.core.ast.FragmentSpread;
import dev.sextant.core.ast.InlineFragment;
import dev.sextant.core.ast.IntValue;
import dev.sextant.core.ast.ListValue;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.ast.Selection;
import dev.sextant.core.ast.SelectionSet;
import dev.sextant.core.ast.TypeRef;
import dev.sextant.core.ast.Value;
import dev.sextant.core.ast.Values;
import dev.sextant.core.ast.Variable;
import dev.sextant.core.ast.VariableDefinition;
import dev.sextant.core.language.Parser;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.ListType;
import dev.sextant.core.schema.ObjectType;
import dev.sextant.core.schema.OutputField;
import dev.sextant.core.schema.Schema;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A lower bound for the number of values in an operation's result, computed without generating any. The engine's own
 * count covers the rest.
 */
final class ResultSizeEstimate {
    private static final int MOST_STEPS = 100_000;
    private static final int DEEPEST = 100;

    private final Schema schema;
    private final Overrides overrides;
    private final Map<String, FragmentDefinition> fragments = new HashMap<>();
    private final Map<String, @Nullable Object> variables = new HashMap<>();
    private int steps;

    private ResultSizeEstimate(Schema schema, Overrides overrides) {
        this.schema = schema;
        this.overrides = overrides;
    }

    static double of(Request request, Schema schema, Overrides overrides) {
        Document document = Parser.parse(request.document()).document();
        List<OperationDefinition> operations = document.operations().stream()
                .filter(each -> request.operationName()
                        .map(String.valueOf(each.name())::equals)
                        .orElse(true))
                .toList();
        ObjectType root =
                operations.size() == 1 ? schema.rootType(operations.get(0).kind()) : null;
        if (root == null) {
            return 0;
        }
        ResultSizeEstimate forecast = new ResultSizeEstimate(schema, overrides);
        document.fragments()
                .forEach(fragment -> forecast.fragments.put(fragment.name().value(), fragment));
        for (VariableDefinition variable : operations.get(0).variables()) {
            forecast.variables.put(variable.variable().name().value(), forecast.plain(variable.defaultValue()));
        }
        forecast.variables.putAll(request.variables());
        return forecast.object(root, List.of(operations.get(0).selectionSet()), OptionalInt.empty(), 0);
    }

    private double object(ObjectType type, List<SelectionSet> sets, OptionalInt pageSize, int depth) {
        if (depth > DEEPEST || ++steps > MOST_STEPS) {
            return 0;
        }
        Map<String, List<Field>> fields = new HashMap<>();
        Set<String> spread = new HashSet<>();
        Deque<SelectionSet> unread = new ArrayDeque<>(sets);
        while (!unread.isEmpty()) {
            unread.pop().selections().stream()
                    .filter(this::isIncluded)
                    .forEach(selection -> collect(selection, type, fields, spread, unread));
        }
        return fields.values().stream()
                .mapToDouble(same -> 1 + field(type, same, pageSize, depth))
                .sum();
    }

    private void collect(
            Selection selection,
            ObjectType type,
            Map<String, List<Field>> fields,
            Set<String> spread,
            Deque<SelectionSet> unread) {
        if (selection instanceof Field field) {
            fields.computeIfAbsent(field.responseName(), name -> new ArrayList<>())
                    .add(field);
        } else if (selection instanceof InlineFragment inline) {
            if (applies(inline.typeCondition(), type)) {
                unread.add(inline.selectionSet());
            }
        } else if (selection instanceof FragmentSpread use
                && spread.add(use.name().value())) {
            FragmentDefinition fragment = fragments.get(use.name().value());
            if (fragment != null && applies(fragment.typeCondition(), type)) {
                unread.add(fragment.selectionSet());
            }
        }
    }

    private double field(ObjectType owner, List<Field> same, OptionalInt pageSize, int depth) {
        OutputField field = owner.field(same.get(0).name().value());
        if (field == null || overrides.has(field) || overrides.fails(field)) {
            return 0;
        }
        Map<String, @Nullable Object> arguments = new HashMap<>();
        field.arguments().forEach(argument -> arguments.put(argument.name(), plain(argument.defaultValue())));
        same.get(0)
                .arguments()
                .forEach(argument -> arguments.put(argument.name().value(), plain(argument.value())));
        arguments.values().removeIf(value -> value instanceof Number number && number.doubleValue() < 0);
        int size = Slice.size(arguments).orElse(Slice.LEAST_UNASKED);
        OptionalInt page = Pages.wrapperOf(field).stream()
                .mapToInt(wrapper -> Math.min(
                        size, overrides.total(wrapper, new SeededRandom(0)).orElse(Slice.LEAST_TOTAL)))
                .findFirst();
        List<SelectionSet> sets = same.stream()
                .flatMap(each -> Stream.ofNullable(each.selectionSet()))
                .toList();
        double each = field.type().named() instanceof CompositeType composite
                ? composite.possibleTypes().stream()
                        .mapToDouble(type -> object(type, sets, page, depth + 1))
                        .min()
                        .orElse(0)
                : 0;
        if (!(field.type().nullable() instanceof ListType)) {
            return each;
        }
        int items = arguments.get("ids") instanceof List<?> ids ? ids.size() : size;
        return (1 + each) * (Pages.holdsItems(field) ? pageSize.orElse(items) : items);
    }

    private boolean isIncluded(Selection selection) {
        return selection.directives().stream().noneMatch(directive -> {
            String name = directive.name().value();
            Object condition = directive.arguments().isEmpty()
                    ? null
                    : plain(directive.arguments().get(0).value());
            return (name.equals("skip") && !Boolean.FALSE.equals(condition))
                    || (name.equals("include") && !Boolean.TRUE.equals(condition));
        });
    }

    private boolean applies(TypeRef.@Nullable Named condition, ObjectType type) {
        return condition == null || (schema.type(condition) instanceof CompositeType wider && wider.includes(type));
    }

    /** Only as much of a value as sizes and conditions need. */
    private @Nullable Object plain(@Nullable Value value) {
        if (value instanceof Variable variable) {
            return variables.get(variable.name().value());
        }
        if (value instanceof ListValue list) {
            return list.items();
        }
        return value instanceof IntValue || value instanceof BooleanValue ? Values.toPlain(value) : null;
    }
}
