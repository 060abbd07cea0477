package dev.sextant.assist.highlight;

/** What a token is for. More roles may be added. */
public enum Role {
    /** Such as {@code query} and {@code on}. */
    KEYWORD,
    /** The name of an operation or a fragment. */
    DEFINITION,
    /** The name or alias of a field. */
    FIELD,
    /** The name of an argument or an input field. */
    ARGUMENT,
    /** A variable, with its dollar sign. */
    VARIABLE,
    /** The name of a directive, with its at sign. */
    DIRECTIVE,
    /** The name of a type. */
    TYPE,
    /** A string, number, boolean, enum value or null. */
    LITERAL,
    /** A comment. */
    COMMENT
}
