package dev.sextant.app.desktop.authoring.builder;

import dev.sextant.assist.Analysis;
import dev.sextant.assist.builder.Builder;
import dev.sextant.assist.builder.Row;
import dev.sextant.assist.builder.RowPath;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.schema.Schema;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a builder, worked out off the UI thread.
 *
 * @param atCaret the row of what the caret is in, unless that is only a root
 */
record BuilderListing(List<BuilderLine> lines, @Nullable RowPath atCaret) {
    /**
     * Lists a text.
     *
     * @param chosen the rows that the user opened or closed; the others are open if they are ticked
     * @param toCaret whether to open the rows above the caret's even if the user closed them
     */
    static BuilderListing of(
            Analysis analysis, int caret, Map<RowPath, Boolean> chosen, boolean hideDeprecated, boolean toCaret) {
        Schema schema = analysis.schema().orElse(null);
        if (schema == null) {
            return new BuilderListing(List.of(), null);
        }
        Builder whole = Builder.of(schema, analysis.parsed(), caret).sharing(analysis.shared());
        Builder builder = hideDeprecated ? whole.withoutDeprecated() : whole;
        RowPath atCaret = builder.rowAtCaret().filter(path -> path.depth() > 0).orElse(null);
        Set<RowPath> forced = toCaret && atCaret != null ? Set.copyOf(above(atCaret)) : Set.of();
        String current = analysis.operationAt(caret)
                .map(OperationDefinition::kind)
                .orElse(OperationKind.QUERY)
                .keyword();
        Predicate<Row> expanded = row -> row.expandable()
                && (forced.contains(row.path()) || chosen.getOrDefault(row.path(), opensByItself(row, current)));
        return new BuilderListing(
                builder.rows(expanded).stream()
                        .map(row -> new BuilderLine(row, expanded.test(row)))
                        .toList(),
                atCaret);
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
