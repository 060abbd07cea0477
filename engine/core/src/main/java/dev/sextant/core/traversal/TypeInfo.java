package dev.sextant.core.traversal;

import dev.sextant.core.ast.Argument;
import dev.sextant.core.ast.Directive;
import dev.sextant.core.ast.Field;
import dev.sextant.core.ast.FragmentDefinition;
import dev.sextant.core.ast.InlineFragment;
import dev.sextant.core.ast.ListValue;
import dev.sextant.core.ast.Node;
import dev.sextant.core.ast.ObjectField;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.ast.SelectionSet;
import dev.sextant.core.ast.VariableDefinition;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.InputObjectType;
import dev.sextant.core.schema.InputValue;
import dev.sextant.core.schema.ListType;
import dev.sextant.core.schema.OutputField;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.SchemaDirective;
import dev.sextant.core.schema.Type;
import org.jspecify.annotations.Nullable;

/** What a schema says about one place in a document. The accessors of {@link Cursor} describe the parts. */
record TypeInfo(
        @Nullable Schema schema,
        @Nullable CompositeType parentType,
        @Nullable OutputField field,
        @Nullable Type type,
        @Nullable SchemaDirective directive,
        @Nullable InputValue inputValue,
        @Nullable Type inputType) {

    static TypeInfo atRoot(@Nullable Schema schema, Node root) {
        return new TypeInfo(schema, null, null, null, null, null, null).enter(root, root);
    }

    /** The same for a child of the node that this is about. */
    TypeInfo enter(Node child, Node parent) {
        if (schema == null) {
            return this;
        } else if (child instanceof OperationDefinition operation) {
            return output(null, null, schema.rootType(operation.kind()));
        } else if (child instanceof FragmentDefinition fragment) {
            return output(null, null, schema.type(fragment.typeCondition()));
        } else if (child instanceof InlineFragment inline) {
            return output(
                    parentType,
                    field,
                    inline.typeCondition() == null ? parentType : schema.type(inline.typeCondition()));
        } else if (child instanceof SelectionSet) {
            return output(
                    type != null && type.named() instanceof CompositeType composite ? composite : null, field, type);
        } else if (child instanceof Field selected) {
            OutputField definition = parentType == null
                    ? null
                    : schema.field(parentType, selected.name().value());
            return output(parentType, definition, definition == null ? null : definition.type());
        } else if (child instanceof Directive applied) {
            return new TypeInfo(
                    schema,
                    parentType,
                    field,
                    type,
                    schema.directive(applied.name().value()),
                    null,
                    null);
        } else if (child instanceof VariableDefinition variable) {
            return input(null, schema.type(variable.type()));
        }
        return enterInput(child, parent);
    }

    private TypeInfo enterInput(Node child, Node parent) {
        if (child instanceof Argument argument && parent instanceof Directive) {
            return input(
                    directive == null
                            ? null
                            : directive.argument(argument.name().value()));
        } else if (child instanceof Argument argument) {
            return input(field == null ? null : field.argument(argument.name().value()));
        } else if (child instanceof ObjectField entry) {
            return input(
                    inputType != null && inputType.named() instanceof InputObjectType object
                            ? object.field(entry.name().value())
                            : null);
        } else if (parent instanceof ListValue) {
            return input(
                    inputValue,
                    inputType != null && inputType.nullable() instanceof ListType list ? list.item() : null);
        }
        return this;
    }

    private TypeInfo output(
            @Nullable CompositeType selectedIn, @Nullable OutputField definition, @Nullable Type result) {
        return new TypeInfo(schema, selectedIn, definition, result, null, null, null);
    }

    private TypeInfo input(@Nullable InputValue definition) {
        return input(definition, definition == null ? null : definition.type());
    }

    private TypeInfo input(@Nullable InputValue definition, @Nullable Type expected) {
        return new TypeInfo(schema, parentType, field, type, directive, definition, expected);
    }
}
