package dev.sextant.core.schema;

import java.util.concurrent.CompletionStage;

/**
 * A {@link Resolver} that the compiler holds to answering later.
 *
 * @param <P> the class of the object that has the field
 */
@FunctionalInterface
public interface AsyncResolver<P> extends Resolver<P> {
    @Override
    CompletionStage<?> resolve(P parent, FieldContext context) throws Exception;
}
