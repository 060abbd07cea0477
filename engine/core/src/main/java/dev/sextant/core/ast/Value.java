package dev.sextant.core.ast;

/** A literal or a variable. */
public sealed interface Value extends Node
        permits Variable,
                IntValue,
                FloatValue,
                StringValue,
                BooleanValue,
                NullValue,
                EnumValue,
                ListValue,
                ObjectValue,
                MissingValue {}
