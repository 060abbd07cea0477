package dev.sextant.app.project.connection;

import dev.sextant.client.ClientException;
import dev.sextant.client.Endpoint;
import dev.sextant.client.Header;
import java.time.Duration;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * How to reach a server, as typed: nothing is checked, and placeholders are not filled.
 *
 * @param values the settings that are not at their defaults
 */
public record ConnectionSettings(Map<ConnectionSetting, String> values, List<Header> headers) {
    public static final ConnectionSettings EMPTY = new ConnectionSettings(Map.of(), List.of());

    public ConnectionSettings {
        var given = new EnumMap<ConnectionSetting, String>(ConnectionSetting.class);
        given.putAll(values);
        given.values().removeIf(String::isEmpty);
        values = Collections.unmodifiableMap(given);
        headers = List.copyOf(headers);
    }

    /** The text of a setting; empty if it has none. */
    public String get(ConnectionSetting setting) {
        return values.getOrDefault(setting, "");
    }

    /** Whether a switch may be on: it is, unless it is blank or says {@code false}. */
    public boolean isOn(ConnectionSetting setting) {
        return !get(setting).isBlank() && !get(setting).strip().equalsIgnoreCase("false");
    }

    public ConnectionSettings with(ConnectionSetting setting, String text) {
        var changed = new HashMap<>(values);
        changed.put(setting, text);
        return new ConnectionSettings(changed, headers);
    }

    public ConnectionSettings withHeaders(List<Header> replacement) {
        return new ConnectionSettings(values, replacement);
    }

    /** These settings, but for the values and the headers that the others name. */
    public ConnectionSettings overriddenBy(ConnectionSettings others) {
        var merged = new HashMap<>(values);
        merged.putAll(others.values);
        Stream<Header> kept = headers.stream()
                .filter(mine -> others.headers.stream()
                        .noneMatch(theirs -> theirs.name().equalsIgnoreCase(mine.name())));
        return new ConnectionSettings(
                merged, Stream.concat(kept, others.headers.stream()).toList());
    }

    /**
     * Fills and checks the settings that are in use.
     *
     * @throws ClientException naming the invalid setting
     */
    public Endpoint toEndpoint(PlaceholderResolver resolver) {
        return toEndpoint(resolver, resolver::nameOf);
    }

    /** The same, with what a message calls each setting. */
    public Endpoint toEndpoint(PlaceholderResolver resolver, Function<ConnectionSetting, String> names) {
        return new SettingsReader(this, resolver, names).endpoint();
    }

    /** The time allowed for a response, filled and checked. */
    public Duration timeout(PlaceholderResolver resolver, Function<ConnectionSetting, String> names) {
        return new SettingsReader(this, resolver, names).timeout();
    }

    /** Throws for a setting that no request could use. One with a placeholder can be judged only when it is filled. */
    public void check(ConnectionSetting setting) {
        if (!get(setting).isBlank() && !get(setting).contains("{{")) {
            new SettingsReader(this, PlaceholderResolver.NONE, PlaceholderResolver.NONE::nameOf).check(setting);
        }
    }

    /** The names only, so that a credential does not end up in a log. */
    @Override
    public String toString() {
        return values.keySet() + " " + headers;
    }
}
