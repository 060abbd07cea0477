package dev.sextant.app.desktop.authoring.builder;

import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.assist.builder.Action;
import dev.sextant.assist.builder.Builder;
import dev.sextant.assist.builder.Row;
import dev.sextant.assist.builder.RowPath;
import dev.sextant.assist.builder.ValueEditor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Turns the builder's rows into lines: it leaves out what the view hides, folds rare arguments away, and adds headings. */
final class LineLayout {
    private static final Set<String> RARE =
            Set.of("after", "before", "last", "offset", "skip", "cursor", "distinct", "distinct_on");

    /** Of the optional arguments that are not known to be rare, this many are always listed. */
    private static final int MOST_USUAL = 6;

    /** A field with no more arguments than this folds none. */
    private static final int FEW = 3;

    private final Builder builder;
    private final BuilderView view;
    private final Predicate<Row> expanded;
    private final Map<RowPath, List<Row>> children = new HashMap<>();
    private final List<BuilderLine> lines = new ArrayList<>();

    LineLayout(Builder builder, BuilderView view, Predicate<Row> expanded) {
        this.builder = builder;
        this.view = view;
        this.expanded = expanded;
    }

    List<BuilderLine> linesOf(List<Row> rows) {
        List<Row> shown = rows.stream().filter(row -> !view.hides(row)).toList();
        shown.forEach(row -> row.path()
                .parent()
                .ifPresent(parent -> children.computeIfAbsent(parent, any -> new ArrayList<>())
                        .add(row)));
        RowPath top = view.top();
        boolean inVariables =
                top != null && shown.stream().anyMatch(row -> row.path().depth() <= top.depth() && isVariable(row));
        for (Row row : shown) {
            if (top == null && row.kind() == Row.Kind.ROOT) {
                add(row, 0, false);
            } else if (row.path().equals(top)) {
                addChildren(row, 0, inVariables);
            }
        }
        return lines;
    }

    private void add(Row row, int indent, boolean inVariables) {
        boolean open = expanded.test(row);
        int inside = row.expandable() && row.ticked() && !open ? builder.selectedInside(row.path()) : 0;
        lines.add(new BuilderLine(row, BuilderLine.Kind.ROW, open, indent, inside, inVariables));
        if (open) {
            addChildren(row, indent + 1, inVariables || isVariable(row));
        }
    }

    private void addChildren(Row owner, int indent, boolean inVariables) {
        List<Row> all = children.getOrDefault(owner.path(), List.of());
        List<Row> arguments = all.stream()
                .takeWhile(row -> owner.kind() == Row.Kind.FIELD && row.kind() == Row.Kind.INPUT)
                .toList();
        List<Row> folded = folded(owner, arguments);
        boolean headings = owner.path().equals(view.top());
        if (headings && !arguments.isEmpty()) {
            lines.add(BuilderLine.under(
                    owner.path(), BuilderLine.Kind.HEADING, Messages.text("builder.arguments"), indent));
        }
        arguments.stream().filter(row -> !folded.contains(row)).forEach(row -> add(row, indent, inVariables));
        if (!folded.isEmpty()) {
            lines.add(BuilderLine.under(
                    owner.path(),
                    BuilderLine.Kind.MORE,
                    Messages.text("builder.moreArguments", folded.size()),
                    indent));
        }
        if (headings && all.size() > arguments.size()) {
            String type = owner.about().type().isEmpty()
                    ? owner.about().coordinate()
                    : owner.about().type().replaceAll("\\W", "");
            BuilderLine.Kind kind = owner.actions().contains(Action.SELECT_SCALARS)
                            && view.filter().isEmpty()
                    ? BuilderLine.Kind.FIELDS_HEADING
                    : BuilderLine.Kind.HEADING;
            BuilderLine heading = BuilderLine.under(
                    owner.path(), BuilderLine.Kind.FIELDS_HEADING, Messages.text("builder.fieldsOf", type), indent);
            lines.add(new BuilderLine(heading.row(), kind, false, indent, 0, false));
        }
        all.subList(arguments.size(), all.size()).forEach(row -> add(row, indent, inVariables));
    }

    private List<Row> folded(Row field, List<Row> arguments) {
        if (arguments.size() <= FEW
                || view.unfolded().contains(field.path())
                || !view.filter().isEmpty()) {
            return List.of();
        }
        Predicate<Row> rare = row -> RARE.contains(row.name()) || row.about().deprecation() != null;
        List<Row> usual = arguments.stream()
                .filter(rare.negate())
                .filter(row -> !row.about().required())
                .limit(MOST_USUAL)
                .toList();
        List<Row> foldable = arguments.stream()
                .filter(row -> !row.about().required() && !usual.contains(row))
                .toList();
        return foldable.size() < 2
                ? List.of()
                : foldable.stream()
                        .filter(row -> !row.ticked() && !view.unfolded().contains(row.path()))
                        .toList();
    }

    private static boolean isVariable(Row row) {
        return row.value() != null && row.value().kind() == ValueEditor.Kind.VARIABLE;
    }
}
