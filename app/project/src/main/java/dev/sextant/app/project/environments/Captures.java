package dev.sextant.app.project.environments;

import dev.sextant.app.project.connection.AuthType;
import dev.sextant.app.project.connection.ConnectionSetting;
import dev.sextant.app.project.connection.ConnectionSettings;
import dev.sextant.app.project.files.ProjectFolder;
import dev.sextant.app.project.placeholders.Placeholder;
import dev.sextant.app.project.placeholders.PlaceholderFiller;
import dev.sextant.app.project.secrets.Secrets;
import dev.sextant.app.project.yaml.ValueTree;
import dev.sextant.client.Response;
import dev.sextant.client.jsonpath.JsonPath;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Extracts an environment's captures from responses, and omits the settings that need one until it has a value. */
public final class Captures {
    private final Environment environment;
    private final PlaceholderSources placeholderSources;
    private final Map<String, Object> captured;
    private final BiConsumer<String, String> onVariable;

    /**
     * What was found in a response.
     *
     * @param secrets where each of those has been put, by its name
     */
    public record CapturedValues(Map<String, Object> variables, Map<String, Secrets.Kept> secrets) {}

    /** The listener receives the name and text of each variable that is found, since it may be a credential. */
    Captures(
            Environment environment,
            PlaceholderSources placeholderSources,
            Map<String, Object> captured,
            BiConsumer<String, String> onVariable) {
        this.environment = environment;
        this.placeholderSources = placeholderSources;
        this.captured = captured;
        this.onVariable = onVariable;
    }

    /** Finds them in a response. Those for secrets go to the keychain. */
    public CapturedValues takeFrom(Response response) {
        CapturedValues found = new CapturedValues(new LinkedHashMap<>(), new LinkedHashMap<>());
        environment
                .captures()
                .forEach((name, path) -> JsonPath.parse(path)
                        .first(response.json())
                        .flatMap(value -> Optional.ofNullable(value.toPlain()))
                        .ifPresent(value -> keep(name, value, found)));
        return found;
    }

    /**
     * The settings without the headers, the authentication and the payloads that need a value which is still to be
     * captured. Otherwise the request that brings the value could not be sent.
     */
    public ConnectionSettings withoutPending(ConnectionSettings settings) {
        if (environment.captures().isEmpty()) {
            return settings;
        }
        ConnectionSettings ready = settings.withHeaders(settings.headers().stream()
                .filter(header -> !needsPending(header.value()))
                .toList());
        if (AuthType.named(settings.get(ConnectionSetting.AUTH_TYPE)).settings().stream()
                .anyMatch(each -> needsPending(settings.get(each)))) {
            ready = ready.with(ConnectionSetting.AUTH_TYPE, "");
        }
        for (ConnectionSetting payload : List.of(ConnectionSetting.INIT_PAYLOAD, ConnectionSetting.EXTENSIONS)) {
            ready = needsPending(settings.get(payload)) ? ready.with(payload, "") : ready;
        }
        return ready;
    }

    /** Whether a placeholder's value is still to be captured. */
    boolean isPending(Placeholder placeholder) {
        String name = placeholder.name();
        if (!environment.captures().containsKey(placeholder.fullName())) {
            return false;
        }
        if (placeholder.kind() == Placeholder.Namespace.SECRET) {
            placeholderSources.requireTrust("read the secret " + name);
            return placeholderSources.findSecret(environment.name(), name).isEmpty();
        }
        return !captured.containsKey(name) && !environment.variables().containsKey(name);
    }

    private void keep(String name, Object value, CapturedValues found) {
        String text = new ValueTree(value).text();
        String prefix = Placeholder.Namespace.SECRET.prefix();
        if (!name.startsWith(prefix)) {
            onVariable.accept(name, text);
            found.variables().put(name, value);
        } else if (placeholderSources.folder().map(ProjectFolder::trusted).orElse(true)) {
            String secret = name.substring(prefix.length());
            found.secrets()
                    .put(
                            secret,
                            placeholderSources.secrets().put(placeholderSources.key(environment.name(), secret), text));
        }
    }

    private boolean needsPending(String typed) {
        List<Placeholder> reached = new ArrayList<>();
        PlaceholderFiller.Outside noting = placeholder -> {
            reached.add(placeholder);
            boolean written = placeholder.kind() == Placeholder.Namespace.VARIABLE
                    && environment.variables().containsKey(placeholder.name())
                    && !captured.containsKey(placeholder.name());
            return written ? Optional.empty() : Optional.of("");
        };
        new PlaceholderFiller(environment.variables(), noting).text(typed);
        return reached.stream().anyMatch(this::isPending);
    }
}
