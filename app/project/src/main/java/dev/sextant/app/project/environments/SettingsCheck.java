package dev.sextant.app.project.environments;

import dev.sextant.app.project.connection.AuthType;
import dev.sextant.app.project.connection.ConnectionSetting;
import dev.sextant.app.project.connection.ConnectionSettings;
import dev.sextant.app.project.placeholders.Placeholder;
import dev.sextant.app.project.yaml.ValueTree;
import dev.sextant.client.ClientException;
import dev.sextant.client.jsonpath.JsonPath;
import dev.sextant.core.error.Suggestions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Refuses settings that could not be used, and names the line. */
final class SettingsCheck {
    private static final List<String> MAPS = List.of(
            Environment.HEADERS,
            Environment.DISABLED_HEADERS,
            Environment.VARIABLES,
            Environment.CAPTURES,
            Environment.COMMANDS,
            Environment.AUTH,
            "subscriptions",
            "tls",
            "proxy");
    private static final List<String> OF_REQUESTS = List.of(
            Environment.HEADERS,
            Environment.DISABLED_HEADERS,
            Environment.VARIABLES,
            Environment.CAPTURES,
            Environment.DOCUMENT_ID,
            RequestSettings.BEFORE,
            RequestSettings.AFTER);
    private static final List<String> OF_ENVIRONMENTS =
            List.of("schema", "production", "mock", Environment.LOGIN, Environment.COMMANDS, Environment.WATCH_SCHEMA);

    private SettingsCheck() {}

    static void ofRequest(SettingsLayer layer) {
        values(layer);
        refuseFirst(unknownKeys(layer, false));
        usable(layer);
    }

    static void ofDefaults(SettingsLayer layer) {
        values(layer);
        refuseFirst(unknownKeys(layer, true));
        usable(layer);
    }

    /** The keys of an environment that look like a slip. Any other that is unknown may be a later version's, or the user's own. */
    static List<String> misspeltKeys(SettingsLayer layer) {
        return unknownKeys(layer, true).stream()
                .map(ClientException::getMessage)
                .filter(message -> message.endsWith("?"))
                .toList();
    }

    static void values(SettingsLayer layer) {
        ValueTree tree = layer.tree();
        if (!tree.isMap()) {
            throw layer.error(
                    List.of(),
                    notAMap(
                            layer.keys().isEmpty()
                                    ? "The file"
                                    : "\"" + layer.keys().get(layer.keys().size() - 1) + "\""),
                    "");
        }
        for (String key : MAPS) {
            boolean none = key.equals(Environment.AUTH) && tree.get(key).text().equals(AuthType.NONE.id());
            if (tree.get(key).isPresent() && !tree.get(key).isMap() && !none) {
                throw layer.error(List.of(key), notAMap("\"" + key + "\""), "");
            }
        }
        // Taken for false, "yes" would silently switch the question before a mutation off.
        if (!tree.get("production").text().matches("(?i)true|false|")) {
            throw layer.error(List.of("production"), "\"production\" must be true or false.", "");
        }
        Environment environment = new Environment(layer.origin(), tree);
        if (tree.get(Environment.WATCH_SCHEMA).isPresent()
                && !(tree.get(Environment.WATCH_SCHEMA).value() instanceof Number)) {
            throw layer.error(List.of(Environment.WATCH_SCHEMA), "\"watchSchema\" must be a number of seconds.", "");
        }
        tree.get(Environment.COMMANDS).members().forEach((name, words) -> {
            if (!words.isList() || words.items().isEmpty()) {
                throw layer.error(
                        List.of(Environment.COMMANDS, name),
                        "A command is a list of a program and its arguments, as in [gcloud, auth, print-identity-token].",
                        "");
            }
        });
        read(layer, List.of(Environment.HEADERS), environment::settings);
        read(layer, List.of(Environment.DISABLED_HEADERS), environment::disabledHeaders);
        environment
                .captures()
                .forEach((name, path) -> read(layer, List.of(Environment.CAPTURES, name), () -> JsonPath.parse(path)));
    }

    static String notAMap(String subject) {
        return subject + " must hold lines of the form \"name: value\".";
    }

    /** Not for an environment, which the window saves half typed, and whose mistakes must not keep the others from loading. */
    private static void usable(SettingsLayer layer) {
        Environment environment = new Environment(layer.origin(), layer.tree());
        ConnectionSettings settings = environment.settings();
        for (ConnectionSetting setting : settings.values().keySet()) {
            read(layer, Environment.pathOf(setting), () -> settings.check(setting));
        }
        for (String key : List.of(RequestSettings.BEFORE, RequestSettings.AFTER, Environment.LOGIN)) {
            if (layer.tree().get(key).isMap()) {
                throw layer.error(List.of(key), "\"" + key + "\" must name a file.", "");
            }
        }
        for (String name : environment.captures().keySet()) {
            if (!Placeholder.isName(name) || name.startsWith(Placeholder.Namespace.PROCESS.prefix())) {
                throw layer.error(
                        List.of(Environment.CAPTURES, name),
                        "\"" + name + "\" is not the name of a variable or a secret.",
                        "");
            }
        }
    }

    private static void read(SettingsLayer layer, List<String> path, Runnable reader) {
        try {
            reader.run();
        } catch (ClientException e) {
            throw layer.error(path, e.describe(), "");
        }
    }

    private static void refuseFirst(List<ClientException> errors) {
        if (!errors.isEmpty()) {
            throw errors.get(0);
        }
    }

    private static List<ClientException> unknownKeys(SettingsLayer layer, boolean isEnvironment) {
        Map<String, Set<String>> known = new TreeMap<>();
        Stream.concat(OF_REQUESTS.stream(), isEnvironment ? OF_ENVIRONMENTS.stream() : Stream.empty())
                .forEach(key -> known.put(key, Set.of()));
        for (ConnectionSetting setting : ConnectionSetting.values()) {
            List<String> path = Environment.pathOf(setting);
            known.computeIfAbsent(path.get(0), key -> new TreeSet<>()).addAll(path.subList(1, path.size()));
        }
        List<ClientException> errors = new ArrayList<>();
        layer.tree().members().forEach((key, value) -> {
            Set<String> inner = known.get(key);
            if (inner == null) {
                errors.add(
                        OF_ENVIRONMENTS.contains(key)
                                ? layer.error(
                                        List.of(key),
                                        "\"" + key + "\" belongs to an environment, in " + SextantYaml.FILE_NAME + ".",
                                        "")
                                : unknown(layer, List.of(key), known.keySet()));
            } else if (!inner.isEmpty()) {
                value.asMap().keySet().stream()
                        .filter(each -> !inner.contains(each))
                        .forEach(each -> errors.add(unknown(layer, List.of(key, each), inner)));
            }
        });
        return errors;
    }

    private static ClientException unknown(SettingsLayer layer, List<String> path, Set<String> known) {
        String key = path.get(path.size() - 1);
        List<String> meant = Suggestions.closest(key, known);
        return layer.error(
                path,
                "Unknown key \"" + key + "\"." + (meant.isEmpty() ? "" : " Did you mean \"" + meant.get(0) + "\"?"),
                meant.isEmpty() ? "The keys here are: " + String.join(", ", known) + "." : "");
    }
}
