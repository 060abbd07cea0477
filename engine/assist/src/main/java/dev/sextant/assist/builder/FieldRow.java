package dev.sextant.assist.builder;

import static java.util.Objects.requireNonNull;

import dev.sextant.assist.internal.Literals;
import dev.sextant.assist.internal.Snippet;
import dev.sextant.assist.text.TextEdit;
import dev.sextant.core.ast.Argument;
import dev.sextant.core.ast.Field;
import dev.sextant.core.ast.Name;
import dev.sextant.core.ast.Node;
import dev.sextant.core.ast.Selection;
import dev.sextant.core.ast.SelectionSet;
import dev.sextant.core.error.GraphQLError;
import dev.sextant.core.error.Result;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.InputValue;
import dev.sextant.core.schema.NamedType;
import dev.sextant.core.schema.OutputField;
import dev.sextant.core.schema.ScalarType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A field. Its arguments come first under it, then what can be selected on its type. */
final class FieldRow extends SelectionRow implements InputHolder {
    private static final List<String> PAGE_SIZES = List.of("first", "limit", "take", "pageSize", "perPage", "last");

    private final String coordinate;
    private final OutputField field;
    private final @Nullable Field node;

    FieldRow(SelectionHolder scope, String step, NamedType owner, OutputField field, @Nullable Field node) {
        super(scope, step);
        this.coordinate = owner.name() + "." + field.name();
        this.field = field;
        this.node = node;
    }

    @Override
    Row row() {
        String alias = node == null || node.alias() == null ? "" : node.responseName() + ":";
        boolean expandable = type() instanceof CompositeType
                || !field.arguments().isEmpty()
                || !conditions().isEmpty();
        Row.About about = new Row.About(
                coordinate, field.type().toString(), false, field.description(), field.deprecationReason());
        return rowOf(Row.Kind.FIELD, alias, field.name(), expandable, about, null);
    }

    @Override
    List<RowSource> children() {
        List<RowSource> children = new ArrayList<>();
        for (InputValue input : field.arguments()) {
            Argument given = node == null ? null : node.argument(input.name());
            if (given != null || input.isRequired() || context.offers(input)) {
                children.add(InputRow.argument(this, input, given));
            }
        }
        children.addAll(super.children());
        return children;
    }

    @Override
    @Nullable
    Field node() {
        return node;
    }

    @Override
    Set<Action> actions() {
        Set<Action> actions = super.actions();
        if (node != null) {
            actions.addAll(scope.takesOneField() ? Set.of(Action.ALIAS) : Set.of(Action.ALIAS, Action.REPEAT));
        }
        return actions;
    }

    @Override
    TextEdit perform(Action action) {
        if (action != Action.REPEAT) {
            return super.perform(action);
        }
        Field written = requireNonNull(node);
        return context.splices().appendAfter(written, " ", Snippet.copy(written, freeAlias()));
    }

    @Override
    RowPath outcome(Action action) {
        return action == Action.REPEAT ? pathAs(freeAlias()) : super.outcome(action);
    }

    /** Gives the field an alias, or with an empty one takes its alias away. */
    Result<TextEdit> alias(String alias) {
        Field written = requireNonNull(node);
        String key = alias.isEmpty() ? field.name() : alias;
        if (!Name.isValid(key)) {
            return Result.failure(GraphQLError.of(
                    "\"" + alias + "\" is not a name. Use letters, digits and underscores, and no digit first."));
        }
        if (!key.equals(written.responseName()) && scope.responseNames().contains(key)) {
            return Result.failure(
                    GraphQLError.of("Another field here is called \"" + key + "\". Choose another alias."));
        }
        return Result.success(context.splices().replaceAlias(written, alias));
    }

    /** The path that this field would have under an alias, or under none. */
    RowPath pathAs(String alias) {
        return scope.path.then(alias.isEmpty() ? field.name() : alias + ": " + field.name());
    }

    @Override
    TextEdit tick() {
        return scope.add(Snippet.of(head(Map.of())));
    }

    @Override
    NamedType type() {
        return field.type().named();
    }

    @Override
    @Nullable
    SelectionSet selectionSet() {
        return node == null ? null : node.selectionSet();
    }

    @Override
    boolean usesFiller() {
        return false;
    }

    @Override
    TextEdit open(Snippet first) {
        return node == null
                ? scope.add(new Snippet(head(Map.of()), first))
                : context.splices().addBraces(node, first);
    }

    /** A field goes with its last selection, unless that would lose something that the user gave it. */
    @Override
    TextEdit close(Selection last) {
        Field written = requireNonNull(node);
        SelectionSet set = requireNonNull(written.selectionSet());
        String head = context.text().substring(written.start(), set.start()).strip();
        return isPlainHead(head) ? untick() : clear();
    }

    @Override
    TextEdit clear() {
        SelectionSet set = requireNonNull(selectionSet());
        return context.splices().removeBlock(requireNonNull(node).start(), set.start(), set.end());
    }

    @Override
    public TextEdit addInput(String name, String value) {
        return node == null
                ? scope.add(Snippet.of(head(Map.of(name, value))))
                : context.splices().addInParentheses(node.name().end(), node.arguments(), name + ": " + value);
    }

    /** A field that still lacks its selection, and holds nothing else of the user's, came for this argument's sake. */
    @Override
    public TextEdit removeInput(Node argument) {
        Field written = requireNonNull(node);
        TextEdit removal =
                context.splices().removeFromParentheses(written.name().start(), written.arguments(), argument);
        boolean bare = type() instanceof CompositeType
                && isPlainHead(
                        removal.applyTo(context.text()).substring(written.start(), removal.shift(written.end())));
        return bare ? untick() : removal;
    }

    /** Whether it can be selected without a thought: it is not deprecated, and needs no argument. */
    boolean isPlain() {
        return field.deprecationReason() == null && field.arguments().stream().noneMatch(InputValue::isRequired);
    }

    private String freeAlias() {
        Set<String> taken = scope.responseNames();
        return IntStream.iterate(2, number -> number + 1)
                .mapToObj(number -> field.name() + number)
                .filter(alias -> !taken.contains(alias))
                .findFirst()
                .orElseThrow();
    }

    /** Whether a field's name and arguments are only what a tick writes, with or without the size of a page. */
    private boolean isPlainHead(String head) {
        return head.equals(head(Map.of())) || head.equals(headWith(Map.of()));
    }

    /** Servers such as GitHub's refuse a connection without the size of a page, although their schemas do not say so. */
    private String head(Map<String, String> given) {
        Map<String, String> all = new HashMap<>(given);
        List<InputValue> sizes = PAGE_SIZES.stream()
                .map(field::argument)
                .filter(size -> size != null && size.type().nullable() instanceof ScalarType)
                .toList();
        if (isConnection()
                && !sizes.isEmpty()
                && sizes.stream().noneMatch(size -> size.isRequired() || given.containsKey(size.name()))) {
            all.put(sizes.get(0).name(), "10");
        }
        return headWith(all);
    }

    private boolean isConnection() {
        return type() instanceof CompositeType type
                && (type.field("pageInfo") != null
                        || type.field("edges") != null
                        || type.name().endsWith("Connection"));
    }

    private String headWith(Map<String, String> given) {
        String arguments = Literals.entries(field.arguments(), given);
        return arguments.isEmpty() ? field.name() : field.name() + "(" + arguments + ")";
    }
}
