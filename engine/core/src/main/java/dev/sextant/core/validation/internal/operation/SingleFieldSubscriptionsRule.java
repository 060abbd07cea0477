package dev.sextant.core.validation.internal.operation;

import dev.sextant.core.ast.Directive;
import dev.sextant.core.ast.Field;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.schema.ObjectType;
import dev.sextant.core.traversal.internal.SelectionWalk;
import dev.sextant.core.validation.internal.Findings;
import dev.sextant.core.validation.internal.Rule;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A subscription has exactly one root field, whatever its variables, and that is not an introspection field. */
final class SingleFieldSubscriptionsRule implements Rule<OperationIndex> {
    @Override
    public void check(OperationIndex index, Findings findings) {
        ObjectType root = index.schema().rootType(OperationKind.SUBSCRIPTION);
        for (OperationIndex.Operation operation : index.operations) {
            if (root != null && operation.node().kind() == OperationKind.SUBSCRIPTION && operation.isWhole()) {
                check(operation, root, index, findings);
            }
        }
    }

    private static void check(
            OperationIndex.Operation operation, ObjectType root, OperationIndex index, Findings findings) {
        Map<String, List<Field>> fields = new LinkedHashMap<>();
        List<Directive> conditions = new ArrayList<>();
        SelectionWalk walk = new SelectionWalk(index::fragment);
        walk.visit(operation.node().selectionSet(), selection -> {
            Directive skip = selection.directive("skip");
            Directive condition = skip != null ? skip : selection.directive("include");
            if (condition != null) {
                conditions.add(condition);
            } else if (selection instanceof Field field) {
                fields.computeIfAbsent(field.responseName(), name -> new ArrayList<>())
                        .add(field);
            } else {
                return walk.applies(selection, index.schema(), root);
            }
            return false;
        });

        String subject = "The root of " + operation.label();
        if (!conditions.isEmpty()) {
            findings.error(subject + " cannot use \"@skip\" or \"@include\".", conditions);
            return;
        }
        if (fields.size() != 1) {
            List<Field> extra =
                    fields.values().stream().skip(1).flatMap(List::stream).toList();
            findings.error(
                    subject + " must have exactly one field.",
                    extra.isEmpty() ? List.of(operation.node().selectionSet()) : extra);
        }
        for (List<Field> same : fields.values()) {
            if (same.get(0).name().value().startsWith("__")) {
                findings.error(
                        subject + " cannot be the introspection field \""
                                + same.get(0).name() + "\".",
                        same);
            }
        }
    }
}
