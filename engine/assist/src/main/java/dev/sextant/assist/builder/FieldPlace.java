package dev.sextant.assist.builder;

import static java.util.Objects.requireNonNull;

import dev.sextant.assist.internal.Literals;
import dev.sextant.assist.internal.Snippet;
import dev.sextant.assist.text.TextEdit;
import dev.sextant.core.ast.Argument;
import dev.sextant.core.ast.Field;
import dev.sextant.core.ast.Node;
import dev.sextant.core.ast.Selection;
import dev.sextant.core.ast.SelectionSet;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.InputValue;
import dev.sextant.core.schema.NamedType;
import dev.sextant.core.schema.OutputField;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A field. Its arguments come first under it, then what can be selected on its type. */
final class FieldPlace extends Scope implements InputHolder {
    private final Scope scope;
    private final String coordinate;
    private final OutputField field;
    private final @Nullable Field node;

    FieldPlace(Scope scope, String step, NamedType owner, OutputField field, @Nullable Field node) {
        super(scope.page, scope, step);
        this.scope = scope;
        this.coordinate = owner.name() + "." + field.name();
        this.field = field;
        this.node = node;
    }

    @Override
    Row row() {
        String alias = node == null || node.alias() == null ? "" : node.responseName() + ":";
        boolean expandable =
                type() instanceof CompositeType || !field.arguments().isEmpty();
        Row.About about = new Row.About(
                coordinate, field.type().toString(), false, field.description(), field.deprecationReason());
        return new Row(path, Row.Kind.FIELD, alias, field.name(), isTicked(), expandable, about, null);
    }

    @Override
    List<Place> children() {
        List<Place> children = new ArrayList<>();
        for (InputValue input : field.arguments()) {
            Argument given = node == null ? null : node.argument(input.name());
            children.add(new InputPlace(
                    this,
                    coordinate + "(" + input.name() + ":)",
                    input,
                    given == null ? null : new InputPlace.Given(given, given.value())));
        }
        children.addAll(super.children());
        return children;
    }

    @Override
    boolean isTicked() {
        return node != null;
    }

    @Override
    TextEdit tick() {
        return scope.add(Snippet.of(head(Map.of())));
    }

    @Override
    TextEdit untick() {
        return scope.remove(requireNonNull(node));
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
                : page.splices().addBraces(node, first);
    }

    /** A field goes with its last selection, unless that would lose something that the user gave it. */
    @Override
    TextEdit close(Selection last) {
        Field written = requireNonNull(node);
        SelectionSet set = requireNonNull(written.selectionSet());
        String head = page.text().substring(written.start(), set.start()).strip();
        return head.equals(head(Map.of()))
                ? untick()
                : page.splices().removeBlock(written.start(), set.start(), set.end());
    }

    @Override
    public TextEdit addInput(String name, String value) {
        return node == null
                ? scope.add(Snippet.of(head(Map.of(name, value))))
                : page.splices().addInParentheses(node.name().end(), node.arguments(), name + ": " + value);
    }

    @Override
    public TextEdit removeInput(Node argument) {
        Field written = requireNonNull(node);
        return page.splices().removeFromParentheses(written.name().start(), written.arguments(), argument);
    }

    private String head(Map<String, String> given) {
        String arguments = Literals.entries(field.arguments(), given);
        return arguments.isEmpty() ? field.name() : field.name() + "(" + arguments + ")";
    }
}
