package dev.sextant.app.project.environments;

import dev.sextant.app.project.connection.ConnectionSetting;
import dev.sextant.app.project.connection.ConnectionSettings;
import dev.sextant.app.project.placeholders.Placeholder;
import dev.sextant.app.project.yaml.ValueTree;
import dev.sextant.client.Header;
import dev.sextant.client.json.Json;
import dev.sextant.client.json.JsonException;
import java.time.Duration;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A server or schema to run operations on, and the values to run them with. It is a view of its entry in {@code
 * sextant.yaml}, so that keys which this version does not know stay with it through every edit.
 */
public record Environment(String name, ValueTree tree) {
    /** That of an environment which nobody has named. */
    public static final String DEFAULT_NAME = "default";

    public static final String HEADERS = "headers";
    public static final String LOGIN = "login";
    static final String DISABLED_HEADERS = "disabledHeaders";
    static final String VARIABLES = "variables";
    static final String CAPTURES = "captures";
    static final String COMMANDS = "commands";
    public static final String AUTH = "auth";
    public static final String WATCH_SCHEMA = "watchSchema";
    public static final String DOCUMENT_ID = "documentId";
    private static final Set<String> MERGED_BY_NAME =
            Set.of(VARIABLES, CAPTURES, COMMANDS, "subscriptions", "tls", "proxy", "mock");
    private static final String SCHEMA = "schema";
    private static final String PRODUCTION = "production";

    public static Environment named(String name) {
        return new Environment(name, ValueTree.EMPTY);
    }

    public Environment renamed(String newName) {
        return new Environment(newName, tree);
    }

    public String endpoint() {
        return get(ConnectionSetting.ENDPOINT);
    }

    public String get(ConnectionSetting setting) {
        ValueTree value =
                setting == ConnectionSetting.AUTH_TYPE && !tree.get(AUTH).isMap()
                        ? tree.get(AUTH)
                        : tree.get(pathOf(setting));
        return value.isMap() ? Json.pretty(value.value()) : value.text();
    }

    public Environment with(ConnectionSetting setting, String text) {
        return get(setting).equals(text) ? this : with(pathOf(setting), text.isBlank() ? null : valueOf(setting, text));
    }

    /** The connection as it is written, with the headers that are switched on. */
    public ConnectionSettings settings() {
        Map<ConnectionSetting, String> values = new EnumMap<>(ConnectionSetting.class);
        for (ConnectionSetting setting : ConnectionSetting.values()) {
            values.put(setting, get(setting));
        }
        return new ConnectionSettings(values, headers(HEADERS));
    }

    public Environment withSettings(ConnectionSettings settings) {
        Environment changed = this;
        for (ConnectionSetting setting : ConnectionSetting.values()) {
            changed = changed.with(setting, settings.get(setting));
        }
        return changed.withHeaders(settings.headers());
    }

    public Environment withHeaders(List<Header> headers) {
        return withHeaders(HEADERS, headers);
    }

    public List<Header> disabledHeaders() {
        return headers(DISABLED_HEADERS);
    }

    public Environment withDisabledHeaders(List<Header> headers) {
        return withHeaders(DISABLED_HEADERS, headers);
    }

    /** The files, folders or patterns of the schema; or {@code sample}, or a URL. With none, the endpoint is asked. */
    public List<String> schema() {
        return tree.get(SCHEMA).texts();
    }

    public Environment withSchema(List<String> sources) {
        return sources.equals(schema()) ? this : with(List.of(SCHEMA), oneOrMany(sources));
    }

    public boolean isProduction() {
        return tree.get(PRODUCTION).isTrue();
    }

    public Environment withProduction(boolean production) {
        return production == isProduction() ? this : with(List.of(PRODUCTION), production ? true : null);
    }

    public Map<String, @Nullable Object> variables() {
        return tree.get(VARIABLES).asMap();
    }

    public Environment withVariables(Map<String, @Nullable Object> variables) {
        return withMap(VARIABLES, variables);
    }

    /** For each variable, or {@code secret.NAME}, the JSONPath of the value in a response that it takes. */
    public Map<String, String> captures() {
        Map<String, String> captures = new LinkedHashMap<>();
        tree.get(CAPTURES).members().forEach((variable, path) -> captures.put(variable, path.text()));
        return captures;
    }

    public Environment withCaptures(Map<String, String> captures) {
        return withMap(CAPTURES, new LinkedHashMap<>(captures));
    }

    /** The names of the inherited headers that it switches off, by setting them to null. */
    public List<String> droppedHeaders() {
        return tree.get(HEADERS).members().entrySet().stream()
                .filter(header -> !header.getValue().isPresent())
                .map(Map.Entry::getKey)
                .toList();
    }

    public Environment withHeaderDropped(String header, boolean dropped) {
        Map<String, @Nullable Object> members = tree.get(HEADERS).asMap();
        members.keySet().removeIf(header::equalsIgnoreCase);
        if (dropped) {
            members.put(header, null);
        }
        return new Environment(name, tree.with(HEADERS, members.isEmpty() ? null : members));
    }

    /** How often the window fetches the server's schema again, if it does. */
    public Optional<Duration> watchSchema() {
        return tree.get(WATCH_SCHEMA).value() instanceof Number seconds && seconds.doubleValue() > 0
                ? Optional.of(Duration.ofMillis((long) (Math.max(1, seconds.doubleValue()) * 1_000)))
                : Optional.empty();
    }

    /** The ID of a persisted document, to send in place of the text. */
    public Optional<String> documentId() {
        return tree.get(DOCUMENT_ID).texts().stream().findFirst();
    }

    /** This, under settings that are nearer to the request. Headers, variables and the like merge by name; a type of authentication replaces all of the other. */
    public Environment overriddenBy(ValueTree nearer) {
        Map<String, @Nullable Object> merged = tree.asMap();
        nearer.members().forEach((key, value) -> {
            boolean byName = key.equals(HEADERS)
                    || MERGED_BY_NAME.contains(key)
                    || (key.equals(AUTH) && !value.get("type").isPresent());
            if (byName && value.isMap()) {
                Map<String, @Nullable Object> members = tree.get(key).asMap();
                if (key.equals(HEADERS)) {
                    value.asMap().keySet().forEach(header -> members.keySet().removeIf(header::equalsIgnoreCase));
                }
                members.putAll(value.asMap());
                merged.put(key, members);
            } else if (value.isPresent()) {
                merged.put(key, value.value());
            }
        });
        return new Environment(name, new ValueTree(merged));
    }

    /** Only what says how the server is reached. */
    public Environment connection() {
        return named(name).withSettings(settings());
    }

    /** The names of the secrets that it uses or captures. */
    public Set<String> secretNames() {
        Set<String> names = new TreeSet<>();
        String captured = captures().keySet().stream()
                .map(variable -> "{{" + variable + "}}")
                .collect(Collectors.joining());
        Placeholder.in(tree.text() + captured).stream()
                .filter(placeholder -> placeholder.kind() == Placeholder.Namespace.SECRET)
                .forEach(placeholder -> names.add(placeholder.name()));
        return names;
    }

    static List<String> pathOf(ConnectionSetting setting) {
        return List.of(setting.key().split("\\.", -1));
    }

    /** With a value at a path of keys; null removes it. */
    public Environment with(List<String> path, @Nullable Object value) {
        return tree.get(path).means(new ValueTree(value)) ? this : new Environment(name, tree.with(path, value));
    }

    private Environment withMap(String key, Map<String, @Nullable Object> members) {
        return tree.get(key).asMap().equals(members) ? this : with(List.of(key), members.isEmpty() ? null : members);
    }

    private List<Header> headers(String key) {
        return tree.get(key).members().entrySet().stream()
                .flatMap(entry -> entry.getValue().texts().stream().map(value -> new Header(entry.getKey(), value)))
                .toList();
    }

    private Environment withHeaders(String key, List<Header> headers) {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        headers.stream()
                .collect(Collectors.groupingBy(
                        Header::name, LinkedHashMap::new, Collectors.mapping(Header::value, Collectors.toList())))
                .forEach((header, values) -> {
                    ValueTree old = tree.get(key, header);
                    members.put(header, old.texts().equals(values) ? old.value() : oneOrMany(values));
                });
        if (key.equals(HEADERS)) {
            droppedHeaders().stream()
                    .filter(off -> members.keySet().stream().noneMatch(off::equalsIgnoreCase))
                    .toList()
                    .forEach(off -> members.put(off, null));
        }
        return withMap(key, members);
    }

    private static @Nullable Object oneOrMany(List<String> texts) {
        return texts.isEmpty() ? null : texts.size() == 1 ? texts.get(0) : texts;
    }

    /** What is half typed, or a placeholder, stays text. */
    private static @Nullable Object valueOf(ConnectionSetting setting, String text) {
        try {
            return EnumSet.of(ConnectionSetting.Form.NUMBER, ConnectionSetting.Form.SWITCH, ConnectionSetting.Form.JSON)
                            .contains(setting.form())
                    ? Json.parse(text)
                    : text;
        } catch (JsonException e) {
            return text;
        }
    }
}
