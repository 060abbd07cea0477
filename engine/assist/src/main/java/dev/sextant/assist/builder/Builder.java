package dev.sextant.assist.builder;

import static java.util.Objects.requireNonNull;

import dev.sextant.assist.internal.ArgumentLayout;
import dev.sextant.assist.internal.Carets;
import dev.sextant.assist.internal.Edits;
import dev.sextant.assist.internal.LayoutEdits;
import dev.sextant.assist.internal.Nodes;
import dev.sextant.assist.internal.VariablesLayout;
import dev.sextant.assist.refactor.Rewrite;
import dev.sextant.assist.shared.SharedFragments;
import dev.sextant.assist.text.CaretEdit;
import dev.sextant.assist.text.TextEdit;
import dev.sextant.assist.ways.Way;
import dev.sextant.assist.ways.Ways;
import dev.sextant.core.ast.Field;
import dev.sextant.core.ast.FragmentSpread;
import dev.sextant.core.ast.Node;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.error.Result;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.language.Parser;
import dev.sextant.core.schema.Member;
import dev.sextant.core.schema.ObjectType;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.SchemaElement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A document seen as a tree of everything that its schema allows, with what the text has ticked.
 *
 * <p>There is a root for each kind of operation, bound to the operation of that kind that is nearest to the caret,
 * and one for the fragment at the caret. An edit changes as little as it can, and no comment.
 */
public final class Builder {
    private final BuilderContext context;
    private final int caret;
    private final List<RootRow> roots = new ArrayList<>();

    private Builder(
            Schema schema,
            Parsed parsed,
            int caret,
            boolean hidesDeprecated,
            SharedFragments shared,
            @Nullable String variables) {
        this.context = new BuilderContext(
                schema,
                parsed,
                new LayoutEdits(parsed),
                hidesDeprecated,
                shared,
                Nodes.fragmentsByName(parsed.document()),
                variables);
        this.caret = caret;
        Carets.fragmentAt(parsed, caret).ifPresent(fragment -> roots.add(new FragmentRow(context, fragment)));
        for (OperationKind kind : OperationKind.values()) {
            ObjectType type = schema.rootType(kind);
            if (type != null) {
                List<OperationDefinition> candidates = parsed.document().operations().stream()
                        .filter(operation -> operation.kind() == kind)
                        .toList();
                roots.add(new OperationRow(
                        context,
                        kind,
                        type,
                        Carets.operationAt(parsed, candidates, caret).orElse(null)));
            }
        }
    }

    /** The builder for a text, which may have errors, with the caret at an offset. */
    public static Builder of(Schema schema, Parsed parsed, int caret) {
        return new Builder(schema, parsed, caret, false, SharedFragments.NONE, null);
    }

    /** The same, with a row for each fragment of another file that applies. Such a row can be ticked, but not opened. */
    public Builder sharing(SharedFragments shared) {
        return new Builder(
                context.schema(), context.parsed(), caret, context.hidesDeprecated(), shared, context.variables());
    }

    /** The same, without the deprecated fields, inputs and enum values that the text does not use. */
    public Builder withoutDeprecated() {
        return new Builder(context.schema(), context.parsed(), caret, true, context.shared(), context.variables());
    }

    /**
     * The same, with rows under each variable that is a list or an input object. They show its value in the JSON, and are
     * edited with {@link #toggleInVariables} and {@link #setValue}.
     */
    public Builder withVariables(String json) {
        return new Builder(
                context.schema(), context.parsed(), caret, context.hidesDeprecated(), context.shared(), json);
    }

    /** The row of what the caret is in; for a name that is half typed, that of the field which fits best. */
    public Optional<RowPath> rowAtCaret() {
        return RowLocator.at(roots, caret).stream().map(source -> source.path).reduce((upper, lower) -> lower);
    }

    /** The rows from top to bottom. Those under a row are made only if it is expanded, so types may be recursive. */
    public List<Row> rows(Predicate<Row> expanded) {
        List<Row> rows = new ArrayList<>();
        roots.forEach(root -> collect(root, expanded, rows));
        return rows;
    }

    /**
     * Ticks a row, with the rows above it and the arguments that they require, or unticks it, with the rows above it
     * that held nothing else and the variables that only it used. The edit is empty if there is no such row.
     */
    public CaretEdit toggle(RowPath path) {
        return find(path)
                .filter(source -> !(source instanceof RootRow || source instanceof VariableValueRow))
                .map(source -> EditCompleter.of(source, source.isTicked() ? source.untick() : source.tick()))
                .orElseGet(this::nothing);
    }

    /** Ticks or unticks a row under a variable. The edit is of the JSON, and empty for any other row. */
    public TextEdit toggleInVariables(RowPath path) {
        return find(path).orElse(null) instanceof VariableValueRow row
                ? VariablesLayout.after(requireNonNull(context.variables()), row.isTicked() ? row.untick() : row.tick())
                : Edits.NONE;
    }

    /** How many fields are selected under a row, at any depth, with those of the text's own fragments. */
    public int selectedInside(RowPath path) {
        if (!(find(path).orElse(null) instanceof SelectionHolder holder) || !holder.isTicked()) {
            return 0;
        }
        Deque<Node> pending = new ArrayDeque<>(holder.selections());
        Set<String> spread = new HashSet<>();
        int count = 0;
        while (!pending.isEmpty()) {
            Node next = pending.remove();
            count += Nodes.under(next, Field.class).size();
            Nodes.under(next, FragmentSpread.class).stream()
                    .map(each -> each.name().value())
                    .filter(spread::add)
                    .forEach(name -> context.fragment(name).ifPresent(pending::add));
        }
        return count;
    }

    /**
     * Gives an argument or an input field the value that a user typed or chose. Where a string is expected, it needs
     * no quotes; {@code $name} uses a variable, and defines it if need be. Fails if the input is not a value of
     * the right kind.
     *
     * @param variables the JSON of the variables, which follows where a variable comes or goes
     */
    public Result<Rewrite> setValue(RowPath path, String input, String variables) {
        if (context.variables() != null
                && withVariables(variables).find(path).orElse(null) instanceof VariableValueRow row) {
            return row.setValue(input).map(edit -> new Rewrite(nothing(), VariablesLayout.after(variables, edit)));
        }
        return find(path).orElse(null) instanceof ValueRow source
                ? ValueEditors.read(input, source.type).map(value -> VariableEdits.write(source, value, variables))
                : Result.success(Rewrite.of(nothing()));
    }

    /**
     * Turns a value into a variable, ticking its row first if need be, or a variable back into its value. The
     * definitions and the JSON of the variables follow. Fails, saying why, where something would be lost.
     */
    public Result<Rewrite> toggleVariable(RowPath path, String variables) {
        if (!(find(path).orElse(null) instanceof ValueRow source)
                || !source.actions().contains(Action.VARIABLE)) {
            return Result.success(Rewrite.of(nothing()));
        }
        CaretEdit ticking = ticked(source).operation();
        Parsed ticked = Parser.parse(ticking.edit().applyTo(context.text()));
        if (!(of(context.schema(), ticked, ticking.caret())
                        .sharing(context.shared())
                        .find(path)
                        .orElse(null)
                instanceof ValueRow written)) {
            return Result.success(Rewrite.of(ticking));
        }
        return VariableEdits.toggle(written, variables).map(rewrite -> {
            Parsed after = Parser.parse(
                    rewrite.document().edit().applyTo(ticked.source().text()));
            return new Rewrite(
                    EditCompleter.leadingTo(source, ArgumentLayout.after(context.parsed(), after)),
                    VariablesLayout.after(variables, rewrite.variables()));
        });
    }

    /** Gives a ticked field an alias, or none if it is blank. Fails if it is no name, or if a neighbour has it. */
    public Result<RowEdit> setAlias(RowPath path, String alias) {
        if (!(find(path).orElse(null) instanceof FieldRow field) || !field.isTicked()) {
            return Result.success(new RowEdit(nothing(), path));
        }
        return field.alias(alias.strip())
                .map(edit -> new RowEdit(EditCompleter.of(field, edit), field.pathAs(alias.strip())));
    }

    /**
     * Does one of a row's {@link Row#actions}; the edit is empty if the row does not have it.
     *
     * @throws IllegalArgumentException for the actions that need more than the text: {@link #setAlias} and {@link
     *     #toggleVariable} do those
     */
    public RowEdit perform(Action action, RowPath path) {
        if (action == Action.ALIAS || action == Action.VARIABLE) {
            throw new IllegalArgumentException(action + " has a method of its own.");
        }
        return find(path)
                .filter(source -> source.actions().contains(action))
                .map(source -> new RowEdit(EditCompleter.of(source, source.perform(action)), source.outcome(action)))
                .orElseGet(() -> new RowEdit(nothing(), path));
    }

    /** Writes what the text lacks of a way. A field at its end that needs a selection gets a first one. */
    public RowEdit add(Way way) {
        RowPath path = new RowPath(way.steps());
        return find(path).map(this::started).orElseGet(() -> new RowEdit(nothing(), path));
    }

    /**
     * Adds a field or an argument where its type is selected already, as near to the caret as can be, and else by the
     * best way, which continues the selection if it can. For a type it writes that way. Empty if no way leads there.
     */
    public Optional<RowEdit> add(SchemaElement element, Supplier<Ways> ways) {
        Optional<RowSource> near = element instanceof Member ? RowLocator.of(element, roots, caret) : Optional.empty();
        return near.map(this::started)
                .or(() -> continuing(ways.get(), null).to(element).stream()
                        .findFirst()
                        .map(this::add));
    }

    /**
     * The same ways, but those that continue what is selected come first, the nearest first.
     *
     * @param near the row to measure from; null for that of the caret
     */
    public Ways continuing(Ways ways, @Nullable RowPath near) {
        RowPath from = near != null ? near : rowAtCaret().orElse(null);
        return ways.continuing(RowLocator.selectedPaths(roots, from));
    }

    private RowEdit started(RowSource source) {
        return new RowEdit(
                ticked(DefaultSelections.under(source).orElse(source)).operation(), source.path);
    }

    private RowEdit ticked(RowSource source) {
        return new RowEdit(source.isTicked() ? nothing() : EditCompleter.of(source, source.tick()), source.path);
    }

    private static void collect(RowSource source, Predicate<Row> expanded, List<Row> rows) {
        Row row = source.row();
        rows.add(row);
        if (row.expandable() && expanded.test(row)) {
            source.children().forEach(child -> collect(child, expanded, rows));
        }
    }

    Optional<RowSource> find(RowPath path) {
        List<? extends RowSource> level = roots;
        RowSource found = null;
        for (String step : path.steps()) {
            level = found == null ? level : found.children();
            found = level.stream()
                    .filter(source -> source.step().equals(step))
                    .findFirst()
                    .orElse(null);
            if (found == null) {
                break;
            }
        }
        return Optional.ofNullable(found);
    }

    private CaretEdit nothing() {
        return new CaretEdit(new TextEdit(caret, caret, ""), caret);
    }
}
