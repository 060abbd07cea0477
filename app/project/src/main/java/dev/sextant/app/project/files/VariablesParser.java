package dev.sextant.app.project.files;

import dev.sextant.client.json.Json;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads an operation's variables from what the user wrote. */
public final class VariablesParser {
    private VariablesParser() {}

    /**
     * The members of a JSON object, which may have comments and trailing commas; none for a blank text or {@code null}.
     *
     * @throws dev.sextant.client.json.JsonException if the text is anything else
     */
    public static Map<String, @Nullable Object> parse(String text) {
        DocumentLimit.check("The variables are", text);
        return Json.parseLeniently(text);
    }
}
