package dev.sextant.assist.builder;

/** What can be done to a row besides ticking it. More actions may be added. */
public enum Action {
    /** Selects every field of a scalar or an enum type that is not deprecated and needs no argument. */
    SELECT_SCALARS,
    /** Takes away all that is selected under the row. */
    CLEAR,
    /** Gives a field an alias, through {@link Builder#setAlias}. */
    ALIAS,
    /** Adds a copy of a field, under an alias of its own. */
    REPEAT,
    /** Adds {@code @include}, or takes it away. */
    INCLUDE,
    /** Adds {@code @skip}, or takes it away. */
    SKIP,
    /** Turns a value into a variable, or a variable into its value. */
    VARIABLE,
    /** Makes a value null, or gives a null a value. */
    NULL
}
