package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.ast.Argument;
import dev.sextant.core.ast.Directed;
import dev.sextant.core.ast.Directive;
import dev.sextant.core.ast.DirectiveLocation;
import dev.sextant.core.ast.EnumValue;
import dev.sextant.core.ast.ExecutableDefinition;
import dev.sextant.core.ast.Field;
import dev.sextant.core.ast.FragmentDefinition;
import dev.sextant.core.ast.FragmentSpread;
import dev.sextant.core.ast.InlineFragment;
import dev.sextant.core.ast.ListValue;
import dev.sextant.core.ast.Node;
import dev.sextant.core.ast.ObjectField;
import dev.sextant.core.ast.ObjectValue;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.ast.Selection;
import dev.sextant.core.ast.SelectionSet;
import dev.sextant.core.ast.TypeRef;
import dev.sextant.core.ast.Value;
import dev.sextant.core.ast.Variable;
import dev.sextant.core.ast.VariableDefinition;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.EnumType;
import dev.sextant.core.schema.InputObjectType;
import dev.sextant.core.schema.InputValue;
import dev.sextant.core.schema.ListType;
import dev.sextant.core.schema.Member;
import dev.sextant.core.schema.NamedType;
import dev.sextant.core.schema.OutputField;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.SchemaDirective;
import dev.sextant.core.schema.SchemaElement;
import dev.sextant.core.schema.Type;
import dev.sextant.core.validation.internal.DocumentIndex.Applied;
import dev.sextant.core.validation.internal.DocumentIndex.Call;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Walks one operation or fragment with the schema at hand, and files what it meets in the index. */
final class Indexer {
    private final OperationIndex index;
    private final Schema schema;
    private final Body body;

    private Indexer(OperationIndex index, Body body) {
        this.index = index;
        this.schema = index.schema();
        this.body = body;
    }

    static Body index(OperationIndex index, ExecutableDefinition definition, boolean local) {
        Body body = new Body(definition, index.newScope(definition.selectionSet()), local);
        new Indexer(index, body).definition(definition);
        return body;
    }

    private void definition(ExecutableDefinition definition) {
        CompositeType type;
        if (definition instanceof OperationDefinition operation) {
            operation.variables().forEach(this::variable);
            directives(operation, DirectiveLocation.valueOf(operation.kind().name()));
            type = schema.rootType(operation.kind());
        } else {
            directives(definition, DirectiveLocation.FRAGMENT_DEFINITION);
            type = condition(((FragmentDefinition) definition).typeCondition());
        }
        file(index.scopes, body.scope);
        selections(definition.selectionSet(), type, body.scope, false);
    }

    private void variable(VariableDefinition variable) {
        file(index.typeRefs(), variable.type().named());
        if (variable.defaultValue() != null) {
            literal(variable.defaultValue(), schema.type(variable.type()), false);
        }
        directives(variable, DirectiveLocation.VARIABLE_DEFINITION);
    }

    private void selections(SelectionSet set, @Nullable CompositeType parent, Scope scope, boolean clientOnly) {
        for (Selection selection : set.selections()) {
            boolean local = clientOnly || (selection.directive("client") != null && schema.directive("client") == null);
            if (selection instanceof Field field) {
                field(field, parent, scope, local);
                continue;
            }
            file(index.fragmentUses, new OperationIndex.FragmentUse(selection, parent));
            if (selection instanceof InlineFragment inline) {
                directives(inline, DirectiveLocation.INLINE_FRAGMENT);
                selections(
                        inline.selectionSet(),
                        inline.typeCondition() == null ? parent : condition(inline.typeCondition()),
                        scope,
                        local);
            } else if (selection instanceof FragmentSpread spread) {
                directives(spread, DirectiveLocation.FRAGMENT_SPREAD);
                scope.spreads.add(spread);
                body.spreads.add(spread);
            }
        }
    }

    private void field(Field field, @Nullable CompositeType parent, Scope scope, boolean clientOnly) {
        if (field.name().isMissing()) {
            return;
        }
        OutputField definition =
                parent == null ? null : schema.field(parent, field.name().value());
        SelectionSet set = field.selectionSet();
        Scope inner = set == null ? null : index.newScope(set);
        FieldUse use = new FieldUse(field, parent, definition, inner, clientOnly);
        scope.fields.add(use);
        file(index.fields, use);
        noteIfDeprecated(field, definition);
        call(field, field.arguments(), definition, definition == null ? List.of() : definition.arguments());
        directives(field, DirectiveLocation.FIELD);
        if (inner != null) {
            file(index.scopes, inner);
            CompositeType type = definition != null && definition.type().named() instanceof CompositeType composite
                    ? composite
                    : null;
            selections(inner.node, type, inner, clientOnly);
        }
    }

    private @Nullable CompositeType condition(TypeRef.Named condition) {
        file(index.typeRefs(), condition);
        return schema.type(condition) instanceof CompositeType type ? type : null;
    }

    private void directives(Directed node, DirectiveLocation location) {
        if (node.directives().isEmpty()) {
            return;
        }
        file(index.applied(), new Applied(node.directives(), location));
        for (Directive directive : node.directives()) {
            SchemaDirective definition = schema.directive(directive.name().value());
            call(directive, directive.arguments(), definition, definition == null ? List.of() : definition.arguments());
        }
    }

    private void call(
            Node node, List<Argument> arguments, @Nullable SchemaElement target, List<InputValue> parameters) {
        if (arguments.isEmpty() && parameters.isEmpty()) {
            return;
        }
        file(index.calls(), new Call(node, arguments, target, parameters));
        for (Argument argument : arguments) {
            String name = argument.name().value();
            InputValue parameter = target instanceof OutputField field
                    ? field.argument(name)
                    : target instanceof SchemaDirective directive ? directive.argument(name) : null;
            noteIfDeprecated(argument, parameter);
            literal(
                    argument.value(),
                    parameter == null ? null : parameter.type(),
                    parameter != null && parameter.defaultValue() != null);
        }
    }

    private void literal(Value value, @Nullable Type type, boolean placeHasDefault) {
        if (type != null) {
            file(index.literals, new OperationIndex.Literal(value, type));
        }
        value(value, type, placeHasDefault, null);
    }

    private void value(Value value, @Nullable Type type, boolean placeHasDefault, @Nullable InputObjectType oneOf) {
        NamedType named = type == null ? null : type.named();
        if (value instanceof Variable variable && !variable.name().isMissing()) {
            body.variables.add(new Body.VariableUse(variable, type, placeHasDefault, oneOf));
        } else if (value instanceof EnumValue constant && named instanceof EnumType enumType) {
            noteIfDeprecated(constant, enumType.value(constant.name()));
        } else if (value instanceof ListValue list) {
            Type itemType = type != null && type.nullable() instanceof ListType listType ? listType.item() : null;
            list.items().forEach(item -> value(item, itemType, false, null));
        } else if (value instanceof ObjectValue object) {
            object(object, named instanceof InputObjectType input ? input : null);
        }
    }

    private void object(ObjectValue object, @Nullable InputObjectType type) {
        file(index.objectValues(), object);
        for (ObjectField entry : object.fields()) {
            InputValue field = type == null ? null : type.field(entry.name().value());
            noteIfDeprecated(entry, field);
            if (type == null || field == null) {
                value(entry.value(), null, false, null);
            } else {
                value(entry.value(), field.type(), field.defaultValue() != null, type.isOneOf() ? type : null);
            }
        }
    }

    private void noteIfDeprecated(Node node, @Nullable Member member) {
        if (member != null && member.isDeprecated()) {
            file(index.deprecatedUses, new OperationIndex.DeprecatedUse(node, member));
        }
    }

    /** A shared fragment's own faults are reported in its own file, so the rules do not get to see its parts. */
    private <T> void file(List<T> list, T part) {
        if (body.local) {
            list.add(part);
        }
    }
}
