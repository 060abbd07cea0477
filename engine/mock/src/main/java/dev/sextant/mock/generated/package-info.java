/**
 * Answers for a schema that has no resolvers: values of the right types, made from a seed. The same seed and operation give the same result.
 */
@NullMarked
package dev.sextant.mock.generated;

import org.jspecify.annotations.NullMarked;
