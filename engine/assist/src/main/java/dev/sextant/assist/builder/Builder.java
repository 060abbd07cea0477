package dev.sextant.assist.builder;

import dev.sextant.assist.internal.Carets;
import dev.sextant.assist.internal.Uses;
import dev.sextant.assist.internal.VariableDefinitions;
import dev.sextant.assist.text.CaretEdit;
import dev.sextant.assist.text.TextEdit;
import dev.sextant.core.ast.Definition;
import dev.sextant.core.ast.ExecutableDefinition;
import dev.sextant.core.ast.FragmentDefinition;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.error.Result;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.language.Parser;
import dev.sextant.core.schema.ObjectType;
import dev.sextant.core.schema.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A document seen as a tree of everything that its schema allows, with what the text has ticked.
 *
 * <p>There is a root for each kind of operation, bound to the operation of that kind that is nearest to the caret,
 * and one for the fragment at the caret. An edit changes as little as it can, and no comment.
 */
public final class Builder {
    private final Parsed parsed;
    private final int caret;
    private final List<RootPlace> roots = new ArrayList<>();

    private Builder(Schema schema, Parsed parsed, int caret) {
        this.parsed = parsed;
        this.caret = caret;
        Page page = new Page(schema, parsed);
        Carets.fragmentAt(parsed, caret).ifPresent(fragment -> roots.add(new FragmentPlace(page, fragment)));
        for (OperationKind kind : OperationKind.values()) {
            ObjectType type = schema.rootType(kind);
            if (type != null) {
                List<OperationDefinition> candidates = parsed.document().operations().stream()
                        .filter(operation -> operation.kind() == kind)
                        .toList();
                roots.add(new OperationPlace(
                        page,
                        kind,
                        type,
                        Carets.operationAt(parsed, candidates, caret).orElse(null)));
            }
        }
    }

    /** The builder for a text, which may have errors, with the caret at an offset. */
    public static Builder of(Schema schema, Parsed parsed, int caret) {
        return new Builder(schema, parsed, caret);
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
                .map(place -> finish(place, place.isTicked() ? place.untick() : place.tick(), Map.of()))
                .orElseGet(this::nothing);
    }

    /**
     * Gives an argument or an input field the value that a user typed or chose. Where a string is expected, it needs
     * no quotes; {@code $name} uses a variable, and defines it if need be. Fails if the input is not a value.
     */
    public Result<CaretEdit> setValue(RowPath path, String input) {
        if (!(find(path).orElse(null) instanceof InputPlace place)) {
            return Result.success(nothing());
        }
        return Values.read(input, place.type()).map(value -> {
            Map<String, String> variables = value.startsWith("$")
                    ? Map.of(value.substring(1), place.type().toString())
                    : Map.of();
            return finish(place, place.write(value), variables);
        });
    }

    private static void collect(Place place, Predicate<Row> expanded, List<Row> rows) {
        Row row = place.row();
        rows.add(row);
        if (row.expandable() && expanded.test(row)) {
            place.children().forEach(child -> collect(child, expanded, rows));
        }
    }

    private Optional<Place> find(RowPath path) {
        List<? extends Place> level = roots;
        Place found = null;
        for (String step : path.steps()) {
            level = found == null ? level : found.children();
            found = level.stream()
                    .filter(place -> place.step().equals(step))
                    .findFirst()
                    .orElse(null);
            if (found == null) {
                break;
            }
        }
        return Optional.ofNullable(found).filter(place -> !(place instanceof RootPlace));
    }

    /** Brings the variable definitions into step, and leaves the caret in the definition so that it stays in view. */
    private CaretEdit finish(Place place, TextEdit edit, Map<String, String> newVariables) {
        String text = parsed.source().text();
        Parsed after = Parser.parse(edit.applyTo(text));
        ExecutableDefinition before = place.root().definition();
        int index = before == null ? parsed.document().definitions().size() : indexOf(before);
        List<Definition> definitions = after.document().definitions();
        if (index >= definitions.size()
                || definitions.size() < parsed.document().definitions().size()) {
            return CaretEdit.after(TextEdit.between(text, after.source().text()));
        }
        if (!(before instanceof FragmentDefinition)) {
            Set<String> used = before instanceof OperationDefinition old
                    ? Uses.of(parsed, old).variables()
                    : Set.of();
            after = VariableDefinitions.update(after, index, used, newVariables);
        }
        CaretEdit whole = CaretEdit.after(TextEdit.between(text, after.source().text()));
        Definition edited = after.document().definitions().get(index);
        return new CaretEdit(whole.edit(), Math.max(edited.start(), Math.min(whole.caret(), edited.end())));
    }

    private int indexOf(Definition definition) {
        return (int) parsed.document().definitions().stream()
                .takeWhile(each -> each.start() < definition.start())
                .count();
    }

    private CaretEdit nothing() {
        return new CaretEdit(new TextEdit(caret, caret, ""), caret);
    }
}
