package dev.sextant.core.projection;

import dev.sextant.core.ast.Document;
import dev.sextant.core.document.Documents;
import java.util.function.Consumer;

/** Makes documents and fragments from projections. Each call takes a new projection. */
public final class Projections {
    private Projections() {}

    /** A query, chosen on a projection of the query type. */
    public static <P extends Projection<P>> Document query(String name, P root, Consumer<? super P> choice) {
        return Documents.query(name, Projection.chosen(root, choice, "The query")::accept);
    }

    /** A mutation, chosen on a projection of the mutation type. */
    public static <P extends Projection<P>> Document mutation(String name, P root, Consumer<? super P> choice) {
        return Documents.mutation(name, Projection.chosen(root, choice, "The mutation")::accept);
    }

    /** A subscription, chosen on a projection of the subscription type. */
    public static <P extends Projection<P>> Document subscription(String name, P root, Consumer<? super P> choice) {
        return Documents.subscription(name, Projection.chosen(root, choice, "The subscription")::accept);
    }

    /** A fragment on the projection's type, to spread in any number of operations. */
    public static <P extends Projection<P>> TypedFragment<P> fragment(String name, P type, Consumer<? super P> choice) {
        return new TypedFragment<>(Documents.fragment(
                name, type.typeName(), Projection.chosen(type, choice, "Fragment \"" + name + "\"")::accept));
    }
}
