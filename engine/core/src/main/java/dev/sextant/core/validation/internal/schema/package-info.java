/** The checks on an assembled schema, from the "Type Validation" parts of section 3 of the specification. They are named after the functions of graphql-js, and {@code SchemaRules} lists them. */
@NullMarked
package dev.sextant.core.validation.internal.schema;

import org.jspecify.annotations.NullMarked;
