package dev.sextant.assist.builder;

import static java.util.Objects.requireNonNull;

import dev.sextant.core.ast.Field;
import dev.sextant.core.ast.FragmentDefinition;
import dev.sextant.core.ast.FragmentSpread;
import dev.sextant.core.ast.InlineFragment;
import dev.sextant.core.ast.Selection;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.NamedType;
import dev.sextant.core.schema.ObjectType;
import dev.sextant.core.schema.OutputField;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Lists what can be selected in a selection set: fields by name, then inline fragments, then named ones. */
final class SelectionRows {
    private final SelectionHolder scope;
    private final CompositeType type;
    private final List<RowSource> sources = new ArrayList<>();
    private final Map<String, Integer> repeats = new HashMap<>();

    private SelectionRows(SelectionHolder scope, CompositeType type) {
        this.scope = scope;
        this.type = type;
    }

    static List<RowSource> under(SelectionHolder scope) {
        if (!(scope.type() instanceof CompositeType type)) {
            return List.of();
        }
        SelectionRows list = new SelectionRows(scope, type);
        list.addFields();
        list.addInlineFragments();
        list.addSpreads();
        return list.sources;
    }

    private void addFields() {
        Map<String, List<Field>> written =
                written(Field.class, field -> field.name().value());
        List<OutputField> fields = new ArrayList<>(type.fields());
        fields.sort(Comparator.comparing(OutputField::name, String.CASE_INSENSITIVE_ORDER));
        if (!(type instanceof ObjectType) || written.containsKey(SelectionHolder.TYPENAME)) {
            fields.add(0, requireNonNull(scope.context.schema().field(type, SelectionHolder.TYPENAME)));
        }
        for (OutputField field : fields) {
            List<Field> nodes = written.getOrDefault(field.name(), List.of());
            if (scope.context.offers(field) && nodes.stream().allMatch(node -> node.alias() != null)) {
                sources.add(new FieldRow(scope, step(field.name()), type, field, null));
            }
            for (Field node : nodes) {
                String alias = node.alias() == null ? "" : node.responseName() + ": ";
                sources.add(new FieldRow(scope, step(alias + field.name()), type, field, node));
            }
        }
    }

    private void addInlineFragments() {
        Map<String, List<InlineFragment>> written = written(InlineFragment.class, InlineFragmentRow::condition);
        Set<String> conditions = new TreeSet<>(written.keySet());
        if (!(type instanceof ObjectType)) {
            type.possibleTypes().forEach(possible -> conditions.add(possible.name()));
        }
        for (String condition : conditions) {
            String head = InlineFragmentRow.head(condition);
            if (!written.containsKey(condition)) {
                sources.add(new InlineFragmentRow(scope, step(head), condition, null));
            }
            for (InlineFragment node : written.getOrDefault(condition, List.of())) {
                sources.add(new InlineFragmentRow(scope, step(head), condition, node));
            }
        }
    }

    private void addSpreads() {
        Map<String, List<FragmentSpread>> written =
                written(FragmentSpread.class, spread -> spread.name().value());
        Set<String> names = new TreeSet<>(written.keySet());
        for (FragmentDefinition fragment :
                scope.context.shared().visibleIn(scope.context.parsed().document())) {
            if (applies(scope.context.type(fragment.typeCondition()))
                    && !scope.isWithin(fragment.name().value())) {
                names.add(fragment.name().value());
            }
        }
        names.remove("");
        for (String name : names) {
            if (!written.containsKey(name)) {
                sources.add(new SpreadRow(scope, step("..." + name), name, null));
            }
            for (FragmentSpread node : written.getOrDefault(name, List.of())) {
                sources.add(new SpreadRow(scope, step("..." + name), name, node));
            }
        }
    }

    private boolean applies(@Nullable NamedType condition) {
        return condition instanceof CompositeType composite && composite.overlaps(type);
    }

    private <T extends Selection> Map<String, List<T>> written(Class<T> kind, Function<T, String> key) {
        return scope.selections().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .collect(Collectors.groupingBy(key));
    }

    private String step(String text) {
        int count = repeats.merge(text, 1, Integer::sum);
        return count == 1 ? text : text + "#" + count;
    }
}
