package dev.sextant.app.project.environments;

import dev.sextant.app.project.connection.AuthType;
import dev.sextant.app.project.connection.ConnectionSetting;
import dev.sextant.app.project.connection.ConnectionSettings;
import dev.sextant.app.project.files.ProjectFolder;
import dev.sextant.app.project.placeholders.Placeholder;
import dev.sextant.app.project.secrets.Secrets;
import dev.sextant.app.project.yaml.ValueTree;
import dev.sextant.client.Response;
import dev.sextant.client.json.JsonValue;
import dev.sextant.client.jsonpath.JsonPath;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Extracts an environment's captures from responses, and omits the settings that need one until it has a value. */
public final class Captures {
    private final ResolvedEnvironment resolved;
    private final Environment environment;

    /**
     * What was found in a response, or set by a script.
     *
     * @param secrets where each of those has been put, by its name
     */
    public record CapturedValues(Map<String, Object> variables, Map<String, Secrets.Kept> secrets) {
        public boolean isEmpty() {
            return variables.isEmpty() && secrets.isEmpty();
        }
    }

    Captures(ResolvedEnvironment resolved) {
        this.resolved = resolved;
        this.environment = resolved.environment();
    }

    /** Finds them in a response. Those for secrets go to the keychain. */
    public CapturedValues takeFrom(Response response) {
        Map<String, Object> values = new LinkedHashMap<>();
        environment
                .captures()
                .forEach((name, path) -> JsonPath.parse(path)
                        .first(response.json())
                        .map(JsonValue::toPlain)
                        .ifPresent(value -> values.put(name, value)));
        return keep(values);
    }

    /** Sorts values by their full names into variables and secrets, and puts the secrets in the keychain. */
    public CapturedValues keep(Map<String, Object> values) {
        CapturedValues found = new CapturedValues(new LinkedHashMap<>(), new LinkedHashMap<>());
        PlaceholderSources sources = resolved.placeholderSources();
        String prefix = Placeholder.Namespace.SECRET.prefix();
        values.forEach((name, value) -> {
            String text = new ValueTree(value).text();
            if (!name.startsWith(prefix)) {
                resolved.note(name, text);
                found.variables().put(name, value);
            } else if (sources.folder().map(ProjectFolder::trusted).orElse(true)) {
                String secret = name.substring(prefix.length());
                found.secrets().put(secret, sources.secrets().put(sources.key(environment.name(), secret), text));
            }
        });
        return found;
    }

    /**
     * The settings without the headers, the authentication and the payloads that need a value which is still to be
     * captured. Otherwise the request that brings the value could not be sent.
     *
     * @param renewed the full names of values that count as missing although they are there
     */
    ConnectionSettings withoutPending(ConnectionSettings settings, Set<String> renewed) {
        if (environment.captures().isEmpty()) {
            return settings;
        }
        Predicate<String> needsPending = typed -> resolved.usedBy(typed).stream()
                .anyMatch(each -> renewed.contains(each.fullName()) || resolved.isPending(each));
        ConnectionSettings ready = settings.withHeaders(settings.headers().stream()
                .filter(header -> !needsPending.test(header.value()))
                .toList());
        if (AuthType.named(settings.get(ConnectionSetting.AUTH_TYPE)).settings().stream()
                .map(settings::get)
                .anyMatch(needsPending)) {
            ready = ready.with(ConnectionSetting.AUTH_TYPE, "");
        }
        for (ConnectionSetting payload : List.of(ConnectionSetting.INIT_PAYLOAD, ConnectionSetting.EXTENSIONS)) {
            ready = needsPending.test(settings.get(payload)) ? ready.with(payload, "") : ready;
        }
        return ready;
    }
}
