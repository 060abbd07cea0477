package dev.sextant.assist.variables;

import dev.sextant.assist.internal.Edits;
import dev.sextant.assist.internal.JsonNode;
import dev.sextant.assist.internal.JsonReader;
import dev.sextant.assist.internal.VariableKey;
import dev.sextant.assist.internal.VariableKeys;
import dev.sextant.assist.text.TextEdit;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.schema.Schema;
import java.util.ArrayList;
import java.util.List;

/** Fills in what the variables' JSON lacks. No value that is there changes. */
public final class Skeleton {
    private Skeleton() {}

    /**
     * Adds each variable of an operation that has no key, and each required field that a given input object lacks,
     * with its default or the plainest value of its type. The edit is empty if nothing is lacking, or if the JSON is
     * something other than an object.
     */
    public static TextEdit fill(Schema schema, OperationDefinition operation, String json) {
        String filled = json;
        List<VariableKey> variables = VariableKey.of(schema, operation);
        for (VariableKey variable : variables) {
            if (!VariableKeys.of(filled).contains(variable.name())) {
                filled = VariableKeys.put(filled, variable.name(), variable.initial())
                        .applyTo(filled);
            }
        }
        // An object takes one key a round, since where the next goes depends on the one before.
        for (int lacking = Integer.MAX_VALUE; lacking > 0; ) {
            String text = filled;
            List<TextEdit> edits = new ArrayList<>();
            int found = JsonReader.read(text)
                    .filter(JsonNode::isObject)
                    .map(root -> collect(text, root, variables, edits))
                    .orElse(0);
            lacking = found < lacking ? found : 0;
            filled = lacking > 0 ? Edits.join(text, edits).applyTo(text) : text;
        }
        return TextEdit.between(json, filled);
    }

    /** Adds the edits for one round, and counts the fields that are lacking. */
    private static int collect(String json, JsonNode node, List<VariableKey> slots, List<TextEdit> edits) {
        int lacking = 0;
        for (JsonNode item : node.items()) {
            lacking += collect(json, item, slots, edits);
        }
        boolean added = false;
        for (VariableKey slot : node.isObject() ? slots : List.<VariableKey>of()) {
            JsonNode.Entry entry = node.entry(slot.name()).orElse(null);
            JsonNode value = entry == null ? null : entry.value();
            if (value != null) {
                lacking += collect(json, value, VariableKey.of(slot.type()), edits);
            } else if (entry == null && slot.required()) {
                lacking++;
                if (!added) {
                    edits.add(VariableKeys.append(json, node, slot.name(), slot.initial()));
                    added = true;
                }
            }
        }
        return lacking;
    }
}
