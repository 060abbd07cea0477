package dev.sextant.core.validation.internal.schema;

import dev.sextant.core.ast.Node;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.InterfaceType;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.Rule;
import java.util.ArrayList;
import java.util.List;

/** A type also implements the interfaces of its interfaces. */
final class TypeImplementsAncestorsRule implements Rule<Schema> {
    @Override
    public void check(Schema schema, Findings findings) {
        for (CompositeType type : Elements.types(schema, CompositeType.class)) {
            for (InterfaceType parent : type.interfaces()) {
                for (InterfaceType ancestor : parent.interfaces()) {
                    if (!type.interfaces().contains(ancestor)) {
                        String message = ancestor.equals(type)
                                ? "Interfaces \"" + type + "\" and \"" + parent + "\" cannot implement each other."
                                : "Type \"" + type + "\" must also implement \"" + ancestor + "\", because \"" + parent
                                        + "\" does.";
                        List<Node> places = new ArrayList<>(Elements.referencesTo(parent, ancestor));
                        places.addAll(Elements.referencesTo(type, parent));
                        findings.error(message, places);
                    }
                }
            }
        }
    }
}
