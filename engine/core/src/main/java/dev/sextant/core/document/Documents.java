package dev.sextant.core.document;

import dev.sextant.core.ast.Document;
import dev.sextant.core.ast.FragmentDefinition;
import dev.sextant.core.ast.Name;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.ast.Origin;
import dev.sextant.core.ast.SelectionSet;
import dev.sextant.core.ast.TypeRef;
import dev.sextant.core.ast.Variable;
import dev.sextant.core.ast.VariableDefinition;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Builds documents. Each comes with the definitions of the variables and fragments that it uses. */
public final class Documents {
    private Documents() {}

    /** A query with no name. */
    public static Document query(Consumer<OperationBuilder> body) {
        return operation(OperationKind.QUERY, null, body);
    }

    /** A query. */
    public static Document query(String name, Consumer<OperationBuilder> body) {
        return operation(OperationKind.QUERY, name, body);
    }

    /** A mutation. */
    public static Document mutation(String name, Consumer<OperationBuilder> body) {
        return operation(OperationKind.MUTATION, name, body);
    }

    /** A subscription. */
    public static Document subscription(String name, Consumer<OperationBuilder> body) {
        return operation(OperationKind.SUBSCRIPTION, name, body);
    }

    /**
     * An operation of any kind, with or without a name.
     *
     * @throws IllegalArgumentException for a name that the grammar forbids, a value that has no literal, an empty selection, or two different variables or fragments of one name
     */
    public static Document operation(OperationKind kind, @Nullable String name, Consumer<OperationBuilder> body) {
        OperationBuilder builder = new OperationBuilder();
        body.accept(builder);
        return builder.build(kind, name == null ? null : Name.of(name));
    }

    /**
     * A document of several operations and fragments. The operations come first, then each fragment once.
     *
     * @throws IllegalArgumentException as {@link #operation} does, and if the document is empty, two operations have one name, or one of several has none
     */
    public static Document document(Consumer<DocumentBuilder> body) {
        DocumentBuilder builder = new DocumentBuilder();
        body.accept(builder);
        return builder.build();
    }

    /** A named fragment, to spread in any number of operations and other fragments. */
    public static Fragment fragment(String name, String type, Consumer<FragmentBuilder> body) {
        FragmentBuilder builder = new FragmentBuilder(new UsedDefinitions());
        body.accept(builder);
        SelectionSet selections = builder.selectionSet("Fragment \"" + name + "\"");
        return new Fragment(
                new FragmentDefinition(
                        null, Fragment.name(name), TypeRef.ref(type), builder.directives, selections, Origin.NONE),
                builder.needs);
    }

    /** A variable, to pass wherever a value goes. Its name is given without the dollar sign. */
    public static OperationVariable variable(String name, TypeRef type) {
        return new OperationVariable(new VariableDefinition(
                null, new Variable(Name.of(name), Origin.NONE), type, null, List.of(), Origin.NONE));
    }
}
