package dev.sextant.app.cli;

import dev.sextant.app.project.placeholders.Placeholder;
import dev.sextant.client.ClientException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;

/** {@code --var}. */
final class VarOption {
    // Strings, because picocli's message about a value that does not convert would repeat the secret in it.
    @Option(
            names = "--var",
            paramLabel = "NAME=VALUE",
            description = "The value of the placeholder {{NAME}}, before any other. May be repeated.")
    List<String> pairs = new ArrayList<>();

    Map<String, String> values() {
        Map<String, String> values = new HashMap<>();
        for (String pair : pairs) {
            String name = pair.substring(0, Math.max(0, pair.indexOf('=')));
            if (Placeholder.named(name)
                    .filter(placeholder -> placeholder.fullName().equals(name))
                    .isEmpty()) {
                throw ClientException.invalidInput(
                        "A --var does not start with a name and \"=\".", "Write it as in --var orderId=7.");
            }
            values.put(name, pair.substring(name.length() + 1));
        }
        return values;
    }
}
