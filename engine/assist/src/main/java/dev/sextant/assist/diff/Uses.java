package dev.sextant.assist.diff;

import dev.sextant.assist.internal.Nodes;
import dev.sextant.core.ast.Argument;
import dev.sextant.core.ast.Directive;
import dev.sextant.core.ast.Document;
import dev.sextant.core.ast.EnumValue;
import dev.sextant.core.ast.Field;
import dev.sextant.core.ast.FragmentDefinition;
import dev.sextant.core.ast.FragmentSpread;
import dev.sextant.core.ast.InlineFragment;
import dev.sextant.core.ast.ListValue;
import dev.sextant.core.ast.Name;
import dev.sextant.core.ast.Node;
import dev.sextant.core.ast.ObjectField;
import dev.sextant.core.ast.ObjectValue;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.ast.Selection;
import dev.sextant.core.ast.SelectionSet;
import dev.sextant.core.ast.TypeRef;
import dev.sextant.core.ast.Value;
import dev.sextant.core.ast.VariableDefinition;
import dev.sextant.core.error.Diagnostic;
import dev.sextant.core.schema.InputObjectType;
import dev.sextant.core.schema.InputValue;
import dev.sextant.core.schema.NamedType;
import dev.sextant.core.schema.OutputField;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.SchemaDirective;
import dev.sextant.core.schema.SchemaElement;
import dev.sextant.core.source.Location;
import dev.sextant.core.traversal.Cursor;
import dev.sextant.core.traversal.Visitor;
import dev.sextant.core.traversal.Walker;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a document needs of a schema, by topics that {@link Change}s name too. Most topics are schema coordinates. */
final class Uses {
    private static final String MISSING_ARGUMENT = "ProvidedRequiredArguments";

    private final Schema after;
    private final ChangesByTopic changes;
    private final Map<String, FragmentDefinition> fragments;
    private final Map<String, List<Use>> byTopic = new HashMap<>();
    private final Set<NamedType> typesOfVariables = new HashSet<>();

    /** A place that needs something, and the errors that would show that it has been taken away. */
    record Use(Location place, Predicate<Diagnostic> explains) {}

    Uses(Schema before, Schema after, Document document, ChangesByTopic changes) {
        this.changes = changes;
        this.after = after;
        this.fragments = Nodes.fragmentsByName(document);
        Walker.walk(before, document, cursor -> {
            visit(cursor);
            return Visitor.Step.CONTINUE;
        });
    }

    /** The topic of a fragment on one type within a selection of the other. */
    static String overlap(String one, String other) {
        return one.compareTo(other) < 0 ? one + " & " + other : other + " & " + one;
    }

    /** The topic of what is selected in a field. */
    static String inside(OutputField field) {
        return field.coordinate() + " {}";
    }

    Set<String> topics() {
        return byTopic.keySet();
    }

    List<Use> of(Change change) {
        return change.topics().stream()
                .flatMap(topic -> byTopic.getOrDefault(topic, List.of()).stream())
                .sorted(Comparator.comparingInt(use -> use.place().start()))
                .toList();
    }

    private void visit(Cursor cursor) {
        Node node = cursor.node();
        if (node instanceof Field field && cursor.field() != null) {
            field(field, cursor.field());
        } else if (node instanceof Directive directive && cursor.directive() != null) {
            add(cursor.directive(), node, startsAt(node).and(Predicate.not(Uses::isMissingArgument)));
            required(cursor.directive(), node, directive.arguments().stream().map(Argument::name));
        } else if ((node instanceof Argument || node instanceof ObjectField) && cursor.inputValue() != null) {
            Value value = node instanceof Argument argument ? argument.value() : ((ObjectField) node).value();
            add(cursor.inputValue(), node, startsAt(node).or(atValue(value)));
        } else if (node instanceof Value value && cursor.inputType() != null) {
            literal(value, cursor.inputType().named());
        } else if (node instanceof TypeRef.Named name) {
            add(name.name().value(), node, startsAt(node));
        } else if (node instanceof VariableDefinition variable && cursor.inputType() != null) {
            mayBeSent(cursor.inputType().named(), variable);
        } else if (node instanceof OperationDefinition operation && cursor.type() != null) {
            add(cursor.type().named(), node, startsAt(node).or(directlyIn(operation.selectionSet())));
        } else if (node instanceof Selection
                && cursor.parent() != null
                && cursor.parent().parentType() != null) {
            String parent = cursor.parent().parentType().name();
            conditionOf(node).ifPresent(type -> add(overlap(parent, type), node, startsAt(node)));
        }
    }

    private void field(Field node, OutputField field) {
        SelectionSet selections = node.selectionSet();
        Predicate<Diagnostic> own = startsAt(node).and(Predicate.not(Uses::isMissingArgument));
        add(field, node, selections == null ? own : own.or(startsAt(selections)));
        add(field.owner(), node, own);
        if (selections != null) {
            add(inside(field), node, directlyIn(selections));
            add(field.type().named(), node, startsAt(selections).or(directlyIn(selections)));
        }
        required(field, node, node.arguments().stream().map(Argument::name));
    }

    private void literal(Value value, NamedType type) {
        if (value instanceof EnumValue constant) {
            add(type.name() + "." + constant.name(), value, startsAt(value));
        } else if (value instanceof ObjectValue object) {
            add(type, value, startsAt(value));
            required(type, value, object.fields().stream().map(ObjectField::name));
        }
    }

    /** What the new schema wants here, and is not given. */
    private void required(SchemaElement owner, Node node, Stream<Name> given) {
        Set<String> names = given.map(Name::value).collect(Collectors.toSet());
        inputsOf(after.find(owner.coordinate())).stream()
                .filter(input -> input.isRequired() && !names.contains(input.name()))
                .forEach(input -> add(input, node, startsAt(node)));
    }

    /** Validation does not see the values of variables, so these uses explain no error. */
    private void mayBeSent(NamedType type, VariableDefinition variable) {
        if (typesOfVariables.add(type)) {
            changes.topicsInside(type).forEach(topic -> add(topic, variable, error -> false));
        }
    }

    private Optional<String> conditionOf(Node selection) {
        Optional<TypeRef.Named> condition = selection instanceof InlineFragment inline
                ? Optional.ofNullable(inline.typeCondition())
                : selection instanceof FragmentSpread spread
                        ? Optional.ofNullable(fragments.get(spread.name().value()))
                                .map(FragmentDefinition::typeCondition)
                        : Optional.empty();
        return condition.map(type -> type.name().value());
    }

    private void add(SchemaElement element, Node node, Predicate<Diagnostic> explains) {
        add(element.coordinate().toString(), node, explains);
    }

    private void add(String topic, Node node, Predicate<Diagnostic> explains) {
        Location place = node.origin().location();
        if (place != null) {
            byTopic.computeIfAbsent(topic, any -> new ArrayList<>()).add(new Use(place, explains));
        }
    }

    static List<InputValue> inputsOf(@Nullable SchemaElement element) {
        if (element instanceof OutputField field) {
            return field.arguments();
        }
        if (element instanceof SchemaDirective directive) {
            return directive.arguments();
        }
        return element instanceof InputObjectType input ? input.fields() : List.of();
    }

    private static boolean isMissingArgument(Diagnostic error) {
        return error.rule().equals(MISSING_ARGUMENT);
    }

    /** At a value or its items, but not in an object, whose fields have topics of their own. */
    private static Predicate<Diagnostic> atValue(Value value) {
        return error -> startsAt(value).test(error)
                || (value instanceof ListValue list
                        && list.items().stream().anyMatch(item -> atValue(item).test(error)));
    }

    private static Predicate<Diagnostic> directlyIn(SelectionSet set) {
        return error -> set.selections().stream()
                .anyMatch(selection -> startsAt(selection).test(error));
    }

    private static Predicate<Diagnostic> startsAt(Node node) {
        Location start = node.origin().location();
        return error -> start != null
                && error.locations().stream()
                        .anyMatch(place ->
                                place.start() == start.start() && place.source().equals(start.source()));
    }
}
