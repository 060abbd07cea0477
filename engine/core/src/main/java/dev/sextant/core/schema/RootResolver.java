package dev.sextant.core.schema;

import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.metadata.Metadata;

/** Supplies the parent of an operation's root fields. */
@FunctionalInterface
public interface RootResolver {
    /**
     * The root value for one request.
     *
     * @throws Exception as a {@link Resolver} does; the request then fails as a whole
     */
    Object resolve(OperationKind kind, Metadata context) throws Exception;
}
