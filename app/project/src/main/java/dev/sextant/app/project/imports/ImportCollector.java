package dev.sextant.app.project.imports;

import static java.util.Objects.requireNonNull;

import dev.sextant.app.project.connection.AuthType;
import dev.sextant.app.project.connection.ConnectionSetting;
import dev.sextant.app.project.environments.Environment;
import dev.sextant.app.project.files.FileOperations;
import dev.sextant.app.project.placeholders.ComputedValues;
import dev.sextant.app.project.placeholders.Placeholder;
import dev.sextant.app.project.yaml.ValueTree;
import dev.sextant.client.ClientException;
import dev.sextant.client.Header;
import dev.sextant.client.json.Json;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Collects what a reader finds. Other tools keep a connection with each request, and Sextant with each environment; so
 * requests that share a connection come to share an environment.
 */
final class ImportCollector {
    private static final Pattern FOREIGN_PLACEHOLDER =
            Pattern.compile("\\{\\{\\s*+(?:_\\.|(process\\.env\\.))?([^{}\\s]++)\\s*+}}");
    private static final Pattern COMPUTED = Pattern.compile("\\{%\\s*+\\w++|\\{\\{\\s*+\\$[\\w.]++");
    private static final Pattern SET_BY_THE_CLIENT = Pattern.compile(
            "(?i)accept|accept-encoding|connection|content-length|content-type|host|priority|te|sec-(ch|fetch)-.*");

    private final String title;
    private final List<ImportResult.Operation> operations = new ArrayList<>();
    private final Map<ValueTree, List<String>> connections = new LinkedHashMap<>();
    private final Map<String, @Nullable Object> common = new LinkedHashMap<>();
    private final Map<String, Map<String, @Nullable Object>> variableSets = new LinkedHashMap<>();
    private final Set<String> losses = new LinkedHashSet<>();

    ImportCollector(String title) {
        this.title = title.isBlank() ? "imported" : title.strip();
    }

    /** A folder's path with one more name, which may be any text, after it. */
    static String under(String folder, String name) {
        return (folder.isEmpty() ? "" : folder + "/") + FileOperations.portable(name);
    }

    /** The path of the folder that is named after the collection. */
    String root() {
        return under("", title);
    }

    void add(String path, RequestBody body) {
        if (body.hasExtensions()) {
            lose(path, "its extensions are left out");
        }
        if (FOREIGN_PLACEHOLDER.matcher(body.query()).find()) {
            lose(path, "placeholders in the operation itself are not filled; pass the values as variables");
        }
        String variables = body.variables().strip().matches("\\{\\s*}") ? "" : translate(path, body.variables());
        operations.add(new ImportResult.Operation(path, body.query(), variables));
    }

    /** Adds the requests in a body, or says that it has none. */
    void add(String path, List<RequestBody> bodies, Environment connection) {
        if (bodies.isEmpty()) {
            lose(path, "it is not a GraphQL request");
            return;
        }
        bodies.forEach(body -> add(path, body));
        ValueTree translated =
                new ValueTree(Json.parse(translate(path, connection.tree().text())));
        if (!translated.asMap().isEmpty()) {
            connections.computeIfAbsent(translated, key -> new ArrayList<>()).add(path);
        }
    }

    /** With one more header, in place of one of its name. Those that any client sets for itself are dropped. */
    Environment header(String path, Environment connection, String name, String value, boolean enabled) {
        if (name.isBlank() || SET_BY_THE_CLIENT.matcher(name.strip()).matches()) {
            return connection;
        }
        try {
            Header header = new Header(name.strip(), value);
            List<Header> headers =
                    new ArrayList<>(enabled ? connection.settings().headers() : connection.disabledHeaders());
            headers.removeIf(old -> old.name().equalsIgnoreCase(header.name()));
            headers.add(header);
            return enabled ? connection.withHeaders(headers) : connection.withDisabledHeaders(headers);
        } catch (ClientException e) {
            lose(path, "a header is left out. " + e.getMessage().replaceFirst("\\.$", ""));
            return connection;
        }
    }

    /** With the headers of an exported list, whose entries have their names under a key. */
    Environment headers(String path, Environment connection, ValueTree list, String nameKey) {
        Environment with = connection;
        for (ValueTree entry : list.items()) {
            with = header(
                    path, with, entry.get(nameKey).text(), entry.get("value").text(), isEnabled(entry));
        }
        return with;
    }

    /** Some tools switch an entry off with {@code enabled}, and others with {@code disabled}. */
    static boolean isEnabled(ValueTree entry) {
        return !entry.get("enabled").text().equals("false")
                && !entry.get("disabled").isTrue();
    }

    /** The members of a map whose keys are given, with spaces between them. */
    static String[] texts(ValueTree map, String keys) {
        return Stream.of(keys.split(" ", -1)).map(key -> map.get(key).text()).toArray(String[]::new);
    }

    /** With a type of authentication in place of any other, and its values in the order of its settings. */
    static Environment auth(Environment connection, AuthType type, String... values) {
        Environment changed = new Environment(
                        connection.name(), connection.tree().with("auth", null))
                .with(ConnectionSetting.AUTH_TYPE, type == AuthType.NONE ? "" : type.id());
        for (int i = 0; i < values.length; i++) {
            changed = changed.with(type.settings().get(i), values[i]);
        }
        return changed;
    }

    /** With OAuth 2, if its grant is one that Sextant has. The values are as for the authorization code. */
    Environment oauth(String path, Environment connection, String grant, String... values) {
        if (grant.equals("client_credentials")) {
            return auth(connection, AuthType.OAUTH_CLIENT, Arrays.copyOfRange(values, 1, values.length));
        }
        return grant.isEmpty() || grant.startsWith("authorization_code")
                ? auth(connection, AuthType.OAUTH_CODE, values)
                : unknownAuth(path, connection, "OAuth 2 " + grant);
    }

    Environment unknownAuth(String path, Environment connection, String type) {
        lose(path, "its " + type + " authentication is left out");
        return auth(connection, AuthType.NONE);
    }

    /** A variable of all environments. */
    void variable(String name, ValueTree value, boolean secret) {
        put(common, name, value, secret);
    }

    void variable(String environment, String name, ValueTree value, boolean secret) {
        put(variableSets.computeIfAbsent(environment, key -> new LinkedHashMap<>()), name, value, secret);
    }

    boolean isEnvironment() {
        return title.equals("imported") && !variableSets.isEmpty();
    }

    void lose(String path, String what) {
        losses.add(path + ": " + what + ".");
    }

    void loseIf(ValueTree present, String path, String what) {
        if (!present.text().strip().matches("|\\[]|\\{}")) {
            lose(path, what);
        }
    }

    ImportResult finish() {
        List<Environment> environments = new ArrayList<>();
        Map<String, Map<String, @Nullable Object>> sets =
                variableSets.isEmpty() ? Map.of(title, Map.of()) : variableSets;
        List<ValueTree> byUse = connections.keySet().stream()
                .sorted(Comparator.comparing(
                        tree -> -requireNonNull(connections.get(tree)).size()))
                .toList();
        sets.forEach((name, own) ->
                environments.add(environment(name, byUse.isEmpty() ? ValueTree.EMPTY : byUse.get(0), own)));
        Map.Entry<String, Map<String, @Nullable Object>> first =
                sets.entrySet().iterator().next();
        for (int i = 1; i < byUse.size(); i++) {
            String name = first.getKey() + " " + (i + 1);
            environments.add(environment(name, byUse.get(i), first.getValue()));
            requireNonNull(connections.get(byUse.get(i)))
                    .forEach(path -> lose(
                            path, "it has a connection of its own, so run it in the environment \"" + name + "\""));
        }
        environments.removeIf(environment -> environment.tree().asMap().isEmpty());
        return new ImportResult(operations, environments, List.copyOf(losses));
    }

    private Environment environment(String name, ValueTree connection, Map<String, @Nullable Object> own) {
        Map<String, @Nullable Object> variables = new LinkedHashMap<>(common);
        variables.putAll(own);
        return new Environment(name, connection).withVariables(variables);
    }

    private void put(Map<String, @Nullable Object> variables, String name, ValueTree value, boolean secret) {
        if (!Placeholder.isName(name)) {
            lose("The variable \"" + name + "\"", "a name has only letters, digits, dots, hyphens and underscores");
        } else if (value.isMap()) {
            value.members().forEach((key, member) -> put(variables, name + "." + key, member, secret));
        } else if (secret) {
            variables.put(name, Placeholder.secret(name));
            lose("The variable \"" + name + "\"", "it is a secret, so enter its value under Edit Environments");
        } else {
            variables.put(
                    name,
                    value.value() instanceof String text
                            ? translate("The variable \"" + name + "\"", text)
                            : value.value());
        }
    }

    private String translate(String path, String text) {
        COMPUTED.matcher(text)
                .results()
                .filter(found -> !ComputedValues.names().contains(found.group().replaceFirst("^\\{+\\s*", "")))
                .forEach(found -> lose(path, "the computed value " + found.group() + " … is not filled"));
        return FOREIGN_PLACEHOLDER
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(
                        "{{" + (found.group(1) == null ? "" : "env.") + found.group(2) + "}}"));
    }
}
