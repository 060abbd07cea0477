package dev.sextant.core.document;

import dev.sextant.core.ast.Directive;
import dev.sextant.core.ast.FragmentSpread;
import dev.sextant.core.ast.InlineFragment;
import dev.sextant.core.ast.Name;
import dev.sextant.core.ast.Origin;
import dev.sextant.core.ast.Selection;
import dev.sextant.core.ast.SelectionSet;
import dev.sextant.core.ast.TypeRef;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Something that selects fields: an operation, a fragment or a field.
 *
 * @param <B> the builder itself, so that calls can be chained
 */
public abstract class SelectionBuilder<B> {
    final UsedDefinitions needs;
    final List<Directive> directives = new ArrayList<>();
    final List<Selection> selections = new ArrayList<>();

    SelectionBuilder(UsedDefinitions needs) {
        this.needs = needs;
    }

    /** Selects fields that need neither arguments nor subfields. */
    public final B select(String... fields) {
        for (String name : fields) {
            field(name, field -> {});
        }
        return self();
    }

    /** Selects a field with an alias, arguments, directives or subfields. */
    public final B field(String name, Consumer<FieldSelection> details) {
        FieldSelection field = new FieldSelection(needs);
        details.accept(field);
        selections.add(field.build(Name.of(name)));
        return self();
    }

    /** Spreads a named fragment. */
    public final B spread(Fragment fragment) {
        return spread(fragment, null, Map.of());
    }

    /** Spreads a named fragment, with a directive such as {@code include} on the spread. */
    public final B spread(Fragment fragment, @Nullable String directive, Map<String, ?> arguments) {
        needs.add(fragment);
        return spread(fragment.definition().name().value(), directive, arguments);
    }

    /**
     * Spreads a fragment by its name. If a {@link DocumentBuilder} has that fragment, the operation defines its variables.
     * Otherwise its definition is left to you, and its variables to {@link OperationBuilder#define}.
     */
    public final B spread(String fragment) {
        return spread(fragment, null, Map.of());
    }

    /** Spreads a fragment by its name, with a directive such as {@code include} on the spread. */
    public final B spread(String fragment, @Nullable String directive, Map<String, ?> arguments) {
        List<Directive> applied = directive == null ? List.of() : List.of(applied(directive, arguments));
        selections.add(new FragmentSpread(Fragment.name(fragment), applied, Origin.NONE));
        return self();
    }

    /** Selects fields of the objects that have a type: an inline fragment. */
    public final B on(String type, Consumer<FragmentBuilder> body) {
        return inlineFragment(TypeRef.ref(type), body);
    }

    /** Groups fields so that a directive can apply to them all: an inline fragment with no type. */
    public final B group(Consumer<FragmentBuilder> body) {
        return inlineFragment(null, body);
    }

    /** Applies a directive that needs no arguments to this operation, fragment or field. */
    public final B directive(String name) {
        return directive(name, Map.of());
    }

    /** Applies a directive, with values as {@link FieldSelection#argument} takes them. */
    public final B directive(String name, Map<String, ?> arguments) {
        directives.add(applied(name, arguments));
        return self();
    }

    final SelectionSet selectionSet(String owner) {
        if (selections.isEmpty()) {
            throw new IllegalArgumentException(owner + " selects nothing. Select at least one field.");
        }
        return new SelectionSet(selections, Origin.NONE);
    }

    private Directive applied(String name, Map<String, ?> arguments) {
        return new Directive(Name.of(name), needs.arguments(arguments), Origin.NONE);
    }

    private B inlineFragment(TypeRef.@Nullable Named type, Consumer<FragmentBuilder> body) {
        FragmentBuilder fragment = new FragmentBuilder(needs);
        body.accept(fragment);
        selections.add(new InlineFragment(
                type,
                fragment.directives,
                fragment.selectionSet(type == null ? "A group" : "The fragment on \"" + type + "\""),
                Origin.NONE));
        return self();
    }

    @SuppressWarnings("unchecked") // Only this package has subclasses, and each names itself as B.
    private B self() {
        return (B) this;
    }
}
