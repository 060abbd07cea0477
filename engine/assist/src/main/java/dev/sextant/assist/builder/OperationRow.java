package dev.sextant.assist.builder;

import static java.util.Objects.requireNonNull;

import dev.sextant.assist.internal.Snippet;
import dev.sextant.assist.text.TextEdit;
import dev.sextant.core.ast.ExecutableDefinition;
import dev.sextant.core.ast.Name;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.ast.Selection;
import dev.sextant.core.schema.NamedType;
import dev.sextant.core.schema.ObjectType;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The query, the mutation or the subscription. */
final class OperationRow extends RootRow {
    private final OperationKind kind;
    private final ObjectType type;
    private final @Nullable OperationDefinition node;

    OperationRow(BuilderContext context, OperationKind kind, ObjectType type, @Nullable OperationDefinition node) {
        super(context, kind.keyword());
        this.kind = kind;
        this.type = type;
        this.node = node;
    }

    @Override
    Row row() {
        String name = node == null ? "" : nameOf(node);
        return rowOf(Row.Kind.ROOT, kind.keyword(), name, true, aboutType(), null);
    }

    @Override
    @Nullable
    ExecutableDefinition definition() {
        return node;
    }

    @Override
    NamedType type() {
        return type;
    }

    /** Only a lone operation may go without a name; any other gets one such as {@code NewQuery2}. */
    @Override
    TextEdit open(Snippet first) {
        Set<String> taken = context.parsed().document().operations().stream()
                .map(OperationRow::nameOf)
                .collect(Collectors.toSet());
        String base = newName();
        String name = base;
        for (int number = 2; taken.contains(name); number++) {
            name = base + number;
        }
        return context.splices()
                .addDefinition(new Snippet(kind.keyword() + (taken.isEmpty() ? "" : " " + name), first));
    }

    /** An operation that {@link #open} could have written goes with its last field; one with more to it stays. */
    @Override
    TextEdit close(Selection last) {
        return clear();
    }

    @Override
    boolean takesOneField() {
        return kind == OperationKind.SUBSCRIPTION;
    }

    @Override
    TextEdit clear() {
        OperationDefinition operation = requireNonNull(node);
        boolean plainName = operation.name() == null || nameOf(operation).matches(newName() + "\\d*");
        boolean plain = plainName && operation.directives().isEmpty() && operation.description() == null;
        return plain ? context.splices().removeDefinition(operation) : super.clear();
    }

    String newName() {
        return "New" + kind.defaultTypeName();
    }

    private static String nameOf(OperationDefinition operation) {
        Name name = operation.name();
        return name == null ? "" : name.value();
    }
}
