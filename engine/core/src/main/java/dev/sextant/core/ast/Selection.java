package dev.sextant.core.ast;

/** An entry of a selection set. */
public sealed interface Selection extends Directed permits Field, FragmentSpread, InlineFragment {}
