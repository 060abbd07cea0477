package dev.sextant.assist.builder;

import dev.sextant.assist.internal.Snippet;
import dev.sextant.assist.text.TextEdit;
import dev.sextant.core.ast.Field;
import dev.sextant.core.ast.Selection;
import dev.sextant.core.ast.SelectionSet;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.InputValue;
import dev.sextant.core.schema.NamedType;
import dev.sextant.core.schema.ObjectType;
import dev.sextant.core.schema.OutputField;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A row that holds selections, or would if it were ticked. */
abstract class SelectionHolder extends RowSource {
    static final String TYPENAME = "__typename";

    SelectionHolder(BuilderContext context, @Nullable RowSource above, String step) {
        super(context, above, step);
    }

    /** The type whose fields can be selected here; null if the schema lacks it. */
    abstract @Nullable NamedType type();

    /** Null unless the text has braces here, or must have them. */
    abstract @Nullable SelectionSet selectionSet();

    /** Writes this row, which has no selection set yet, around its first selection. */
    abstract TextEdit open(Snippet first);

    /** Takes away the last selection; a selection set cannot be empty. */
    abstract TextEdit close(Selection last);

    /** Takes away every selection, of which there is at least one. */
    TextEdit clear() {
        List<Selection> all = selections();
        return context.splices().replace(all.get(0), all.get(all.size() - 1), Snippet.of(TYPENAME));
    }

    @Override
    Set<Action> actions() {
        Set<Action> actions = EnumSet.noneOf(Action.class);
        if (missingScalars().findAny().isPresent()) {
            actions.add(Action.SELECT_SCALARS);
        }
        if (!selections().isEmpty()) {
            actions.add(Action.CLEAR);
        }
        return actions;
    }

    @Override
    TextEdit perform(Action action) {
        return action == Action.CLEAR
                ? clear()
                : add(Snippet.all(
                        missingScalars().map(field -> Snippet.of(field.name())).toList()));
    }

    /** Whether a lone {@code __typename} here only keeps the braces from being empty. */
    boolean usesFiller() {
        return type() instanceof ObjectType;
    }

    @Override
    List<RowSource> children() {
        return SelectionRows.under(this);
    }

    /** The selections that the user meant. */
    final List<Selection> selections() {
        SelectionSet set = selectionSet();
        return set == null || isFilled(set) ? List.of() : set.selections();
    }

    /** The keys that the fields here have in the result. */
    final Set<String> responseNames() {
        return selections().stream()
                .filter(Field.class::isInstance)
                .map(field -> ((Field) field).responseName())
                .collect(Collectors.toSet());
    }

    /** Whether this is the top of a subscription, which must select one field, unconditionally. */
    boolean takesOneField() {
        return false;
    }

    final TextEdit add(Snippet selection) {
        SelectionSet set = selectionSet();
        if (set == null) {
            return open(selection);
        }
        return isFilled(set)
                ? context.splices().replace(set.selections().get(0), selection)
                : context.splices().append(set, selection);
    }

    final TextEdit remove(Selection selection) {
        return selections().size() > 1 ? context.splices().remove(selection) : close(selection);
    }

    /** For a selection set that has to stay although it selects nothing any more. */
    final TextEdit fill(Selection last) {
        return context.splices().replace(last, Snippet.of(TYPENAME));
    }

    final Row.About aboutType() {
        NamedType type = type();
        return type == null
                ? new Row.About("", "", false, null, null)
                : new Row.About(type.name(), "", false, type.description(), null);
    }

    private Stream<OutputField> missingScalars() {
        if (!(type() instanceof CompositeType type) || takesOneField()) {
            return Stream.empty();
        }
        Set<String> taken = responseNames();
        return type.fields().stream()
                .filter(field -> field.type().isLeaf() && !field.isDeprecated() && !taken.contains(field.name()))
                .filter(field -> field.arguments().stream().noneMatch(InputValue::isRequired));
    }

    private boolean isFilled(SelectionSet set) {
        return usesFiller()
                && set.selections().size() == 1
                && set.selections().get(0) instanceof Field field
                && field.end() - field.start() == TYPENAME.length()
                && field.name().value().equals(TYPENAME);
    }
}
