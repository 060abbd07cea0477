package dev.sextant.core.validation.internal.schema;

import dev.sextant.core.ast.Directive;
import dev.sextant.core.ast.Node;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.InputValue;
import dev.sextant.core.schema.InterfaceType;
import dev.sextant.core.schema.OutputField;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.Rule;
import java.util.ArrayList;
import java.util.List;

/** A type has the fields of its interfaces, and each can stand in for the interface's. */
final class TypeImplementsInterfaceRule implements Rule<Schema> {
    @Override
    public void check(Schema schema, Findings findings) {
        for (CompositeType type : Elements.types(schema, CompositeType.class)) {
            for (InterfaceType implemented : type.interfaces()) {
                for (OutputField promised : implemented.fields()) {
                    OutputField field = type.field(promised.name());
                    if (field != null) {
                        checkField(field, promised, findings);
                        checkArguments(field, promised, findings);
                    } else {
                        List<Node> places = new ArrayList<>(List.of(promised.definition()));
                        places.addAll(type.definitions());
                        findings.error(
                                "Type \"" + type + "\" lacks the field \"" + promised.name() + "\" of its interface \""
                                        + implemented + "\".",
                                places);
                    }
                }
            }
        }
    }

    private static void checkField(OutputField field, OutputField promised, Findings findings) {
        if (!field.type().isSubtypeOf(promised.type())) {
            findings.error(
                    "Field \"" + field + "\" has the type \"" + field.type() + "\", but \"" + promised
                            + "\" promises \"" + promised.type() + "\".",
                    promised.definition().type(),
                    field.definition().type());
        }
        Directive deprecated = field.definition().directive("deprecated");
        if (deprecated != null && !promised.isDeprecated()) {
            findings.error(
                    "Field \"" + field + "\" is deprecated, but \"" + promised + "\", which it implements, is not.",
                    deprecated,
                    field.definition().type());
        }
    }

    private static void checkArguments(OutputField field, OutputField promised, Findings findings) {
        for (InputValue expected : promised.arguments()) {
            InputValue argument = field.argument(expected.name());
            if (argument == null) {
                findings.error(
                        "Field \"" + field + "\" lacks the argument \"" + expected.name() + "\" of \"" + promised
                                + "\".",
                        expected.definition(),
                        field.definition());
            } else if (!argument.type().equals(expected.type())) {
                findings.error(
                        "Argument \"" + argument + "\" has the type \"" + argument.type() + "\", but \"" + expected
                                + "\" has \"" + expected.type() + "\".",
                        expected.definition().type(),
                        argument.definition().type());
            }
        }
        for (InputValue argument : field.arguments()) {
            if (argument.isRequired() && promised.argument(argument.name()) == null) {
                findings.error(
                        "Argument \"" + argument + "\" cannot be required, as \"" + promised + "\" does not have it.",
                        argument.definition(),
                        promised.definition());
            }
        }
    }
}
