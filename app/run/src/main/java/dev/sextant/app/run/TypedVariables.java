package dev.sextant.app.run;

import dev.sextant.app.project.placeholders.Placeholder;
import dev.sextant.client.json.Json;
import dev.sextant.core.ast.VariableDefinition;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A placeholder's text becomes a number or a boolean where it is the whole of a variable that is declared as one. */
final class TypedVariables {
    private static final Map<String, Pattern> FORMS = Map.of(
            "Int",
            Pattern.compile("-?\\d{1,100}"),
            "Float",
            Pattern.compile("-?\\d{1,100}(\\.\\d{1,100})?([eE][-+]?\\d{1,3})?"),
            "Boolean",
            Pattern.compile("true|false"));

    private TypedVariables() {}

    /** A text that is no such value stays, for the server to refuse. */
    static Map<String, @Nullable Object> of(
            SelectedOperation selected, Map<String, @Nullable Object> typed, Map<String, @Nullable Object> filled) {
        Map<String, @Nullable Object> all = new LinkedHashMap<>(filled);
        for (VariableDefinition variable : selected.operation() == null
                ? List.<VariableDefinition>of()
                : selected.operation().variables()) {
            String name = variable.variable().name().value();
            Pattern form = FORMS.get(variable.type().toString().replace("!", ""));
            if (form != null
                    && typed.get(name) instanceof String written
                    && Placeholder.whole(written).isPresent()
                    && filled.get(name) instanceof String text
                    && form.matcher(text.strip()).matches()) {
                all.put(name, Json.parse(text.strip().replaceFirst("^(-?)0+(?=\\d)", "$1")));
            }
        }
        return all;
    }
}
