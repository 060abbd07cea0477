package dev.sextant.core.ast;

/** An operation or a fragment. */
public sealed interface ExecutableDefinition extends Definition, Directed
        permits OperationDefinition, FragmentDefinition {
    /** What the definition selects. */
    SelectionSet selectionSet();
}
