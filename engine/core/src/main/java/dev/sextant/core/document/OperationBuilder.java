package dev.sextant.core.document;

import dev.sextant.core.ast.Definition;
import dev.sextant.core.ast.Document;
import dev.sextant.core.ast.Name;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.ast.Origin;
import dev.sextant.core.ast.SelectionSet;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The body of an operation. */
public final class OperationBuilder extends SelectionBuilder<OperationBuilder> {
    OperationBuilder() {
        super(new UsedDefinitions());
    }

    /** Defines a variable that the operation does not use itself, such as one of a fragment in another file. */
    public OperationBuilder define(OperationVariable variable) {
        needs.add(variable.definition());
        return this;
    }

    Document build(OperationKind kind, @Nullable Name name) {
        SelectionSet body = selectionSet("The " + kind.keyword());
        List<Definition> definitions = new ArrayList<>();
        definitions.add(new OperationDefinition(null, kind, name, needs.variables(), directives, body, Origin.NONE));
        definitions.addAll(needs.fragments());
        return Document.of(definitions);
    }
}
