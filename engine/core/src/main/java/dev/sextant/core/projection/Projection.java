package dev.sextant.core.projection;

import dev.sextant.core.ast.Name;
import dev.sextant.core.document.FieldSelection;
import dev.sextant.core.document.SelectionBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The base of a class that offers the fields of one GraphQL type as methods, each declared in a line:
 *
 * <pre>{@code
 * class PortFields extends Projection<PortFields> {
 *     PortFields() { super("Port"); }
 *     PortFields name() { return scalar("name"); }
 *     PortFields depth(Unit unit) { return scalar("depth", argument("unit", unit)); }
 *     PortFields ships(Consumer<ShipFields> ship) { return object("ships", new ShipFields(), ship); }
 * }
 * }</pre>
 *
 * @param <P> the subclass itself, so that calls can be chained
 */
public abstract class Projection<P extends Projection<P>> {
    private final String typeName;
    private final List<Consumer<SelectionBuilder<?>>> selections = new ArrayList<>();

    /** What was said about the field that comes next. */
    private final List<Consumer<FieldSelection>> modifiers = new ArrayList<>();

    /** The fields that are selected without being asked for, by their response names. */
    private final Map<String, String> implied;

    /** A projection of the type of a name. */
    protected Projection(String typeName) {
        this(typeName, Map.of());
    }

    /** A projection that selects some scalar fields by itself. The map's keys are their response names. */
    protected Projection(String typeName, Map<String, String> implied) {
        this.typeName = Name.of(typeName).value();
        this.implied = new LinkedHashMap<>(implied);
    }

    /** An argument of a field, for {@link #scalar} and {@link #object}. */
    protected static final class Parameter {
        private final Consumer<FieldSelection> give;

        private Parameter(Consumer<FieldSelection> give) {
            this.give = give;
        }
    }

    /** An argument, with a value or variable as {@link FieldSelection#argument} takes it. Null is sent as null. */
    protected static Parameter argument(String name, @Nullable Object value) {
        return new Parameter(field -> field.argument(name, value));
    }

    /** An argument that is left out if its value is null. */
    protected static Parameter optional(String name, @Nullable Object value) {
        return value == null ? new Parameter(field -> {}) : argument(name, value);
    }

    /** Selects a field that has no subfields. */
    protected final P scalar(String name, Parameter... parameters) {
        return field(name, parameters, field -> {});
    }

    /** Selects a field whose subfields the caller chooses on a new projection of its type. */
    protected final <C extends Projection<C>> P object(
            String name, C type, Consumer<? super C> choice, Parameter... parameters) {
        return field(name, parameters, chosen(type, choice, "Field \"" + typeName + "." + name + "\"")::accept);
    }

    /** Selects, in an interface or union, fields of the objects that have a narrower type. */
    protected final <C extends Projection<C>> P on(C type, Consumer<? super C> choice) {
        String narrower = type.typeName();
        Consumer<SelectionBuilder<?>> fields = chosen(type, choice, "The fragment on \"" + narrower + "\"");
        return add(into -> into.on(narrower, fields::accept));
    }

    /** Leaves out a field that the projection would select by itself. */
    protected final P dropImplied(String responseName) {
        implied.remove(responseName);
        return self();
    }

    /** Selects {@code __typename}. */
    public final P typename() {
        return scalar("__typename");
    }

    /** Spreads a fragment on this type. */
    public final P spread(TypedFragment<P> fragment) {
        return add(into -> into.spread(fragment.untyped()));
    }

    /** Gives the next field an alias. */
    public final P as(String alias) {
        modifiers.add(field -> field.alias(alias));
        return self();
    }

    /** Applies a directive to the next field. */
    public final P withDirective(String name, Map<String, ?> arguments) {
        modifiers.add(field -> field.directive(name, arguments));
        return self();
    }

    final String typeName() {
        return typeName;
    }

    /** Lets the caller choose fields, and gives what writes them into a builder. */
    static <C extends Projection<C>> Consumer<SelectionBuilder<?>> chosen(
            C type, Consumer<? super C> choice, String owner) {
        choice.accept(type);
        Projection<C> projection = type;
        projection.requireNoModifiers();
        List<Consumer<SelectionBuilder<?>>> steps = new ArrayList<>();
        projection.implied.forEach((responseName, name) -> steps.add(into -> into.field(name, field -> {
            if (!responseName.equals(name)) {
                field.alias(responseName);
            }
        })));
        steps.addAll(projection.selections);
        if (steps.isEmpty()) {
            throw new IllegalArgumentException(owner + " selects nothing. Select at least one field.");
        }
        return into -> steps.forEach(step -> step.accept(into));
    }

    private P field(String name, Parameter[] parameters, Consumer<FieldSelection> subfields) {
        List<Consumer<FieldSelection>> details = new ArrayList<>(modifiers);
        if (modifiers.isEmpty()) {
            implied.remove(name, name);
        }
        modifiers.clear();
        Arrays.stream(parameters).map(parameter -> parameter.give).forEach(details::add);
        details.add(subfields);
        return add(into -> into.field(name, field -> details.forEach(detail -> detail.accept(field))));
    }

    private P add(Consumer<SelectionBuilder<?>> selection) {
        requireNoModifiers();
        selections.add(selection);
        return self();
    }

    private void requireNoModifiers() {
        if (!modifiers.isEmpty()) {
            throw new IllegalArgumentException(
                    "In \"" + typeName + "\", an alias or a directive must be followed by the field that it is for.");
        }
    }

    @SuppressWarnings("unchecked") // A subclass names itself as P.
    private P self() {
        return (P) this;
    }
}
