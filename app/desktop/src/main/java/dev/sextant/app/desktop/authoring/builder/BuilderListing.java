package dev.sextant.app.desktop.authoring.builder;

import dev.sextant.assist.Analysis;
import dev.sextant.assist.builder.Builder;
import dev.sextant.assist.builder.Row;
import dev.sextant.assist.builder.RowPath;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.schema.Schema;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a builder, worked out off the UI thread.
 *
 * @param atCaret the row of what the caret is in, unless that is only a root
 * @param root the row whose contents are in view, which is the one asked for unless that is gone or the view had to leave it
 * @param operation the root row of the operation or fragment at the caret
 */
record BuilderListing(
        List<BuilderLine> lines,
        @Nullable RowPath atCaret,
        @Nullable RowPath root,
        @Nullable Row operation,
        List<Row> roots) {
    static final BuilderListing EMPTY = new BuilderListing(List.of(), null, null, null, List.of());

    /**
     * Lists a text.
     *
     * @param toCaret whether to bring the caret's row into view, even if the user has closed the rows above it
     * @param wanted a row to bring into view otherwise
     */
    static BuilderListing of(
            Analysis analysis,
            int caret,
            String variables,
            BuilderView asked,
            boolean toCaret,
            @Nullable RowPath wanted) {
        Schema schema = analysis.schema().orElse(null);
        if (schema == null) {
            return EMPTY;
        }
        Builder whole = Builder.of(schema, analysis.parsed(), caret)
                .sharing(analysis.shared())
                .withVariables(variables);
        Builder builder = asked.hideDeprecated() ? whole.withoutDeprecated() : whole;
        RowPath atCaret = builder.rowAtCaret().filter(path -> path.depth() > 0).orElse(null);
        RowPath target = toCaret ? atCaret : wanted;
        BuilderView view = existing(
                builder,
                target == null || asked.root() == null || isWithin(target, asked.root())
                        ? asked
                        : asked.withRoot(target.parent().orElse(null)));
        Set<RowPath> forced = new HashSet<>(toCaret && atCaret != null ? above(atCaret) : List.of());
        RowPath top = view.top();
        if (top != null) {
            forced.addAll(above(top));
            forced.add(top);
        }
        String current = analysis.operationAt(caret)
                .map(OperationDefinition::kind)
                .orElse(OperationKind.QUERY)
                .keyword();
        Predicate<Row> expanded = row -> row.expandable()
                && !view.hides(row)
                && (forced.contains(row.path()) || view.chosen().getOrDefault(row.path(), opensByItself(row, current)));
        List<Row> rows = builder.rows(expanded);
        List<Row> roots =
                rows.stream().filter(row -> row.kind() == Row.Kind.ROOT).toList();
        Row operation = roots.stream()
                .filter(row -> opensByItself(row, current))
                .findFirst()
                .orElse(null);
        return new BuilderListing(
                new LineLayout(builder, view, expanded).linesOf(rows), atCaret, view.root(), operation, roots);
    }

    Optional<Row> rootOf(RowPath path) {
        return roots.stream().filter(root -> isWithin(path, root.path())).findFirst();
    }

    /** Whether a row is another, or lies under it. */
    static boolean isWithin(RowPath path, RowPath upper) {
        return upper.depth() <= path.depth()
                && path.steps().subList(0, upper.depth() + 1).equals(upper.steps());
    }

    /** The view from the nearest row that is still there, and has rows under it. */
    private static BuilderView existing(Builder builder, BuilderView view) {
        RowPath root = view.root();
        if (root == null) {
            return view;
        }
        RowPath nearest = builder.rows(row -> row.path().depth() < root.depth() && isWithin(root, row.path())).stream()
                .filter(row -> row.expandable() && row.path().depth() > 0 && isWithin(root, row.path()))
                .map(Row::path)
                .reduce((upper, lower) -> lower)
                .orElse(null);
        return root.equals(nearest) ? view : view.withRoot(nearest);
    }

    static List<RowPath> above(RowPath path) {
        return IntStream.rangeClosed(1, path.depth())
                .mapToObj(size -> new RowPath(path.steps().subList(0, size)))
                .toList();
    }

    private static boolean opensByItself(Row row, String currentKeyword) {
        return switch (row.kind()) {
            case ROOT -> row.prefix().equals(currentKeyword) || row.prefix().equals("fragment");
            case SPREAD -> false;
            default -> row.ticked();
        };
    }
}
