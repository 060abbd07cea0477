package dev.sextant.app.project.environments;

import dev.sextant.app.project.connection.AuthType;
import dev.sextant.app.project.connection.ConnectionSetting;
import dev.sextant.app.project.connection.ConnectionSettings;
import dev.sextant.app.project.files.ProjectFolder;
import dev.sextant.app.project.placeholders.Placeholder;
import dev.sextant.app.project.schemas.SchemaSource;
import dev.sextant.client.ClientException;
import dev.sextant.client.Endpoint;
import dev.sextant.client.Header;
import dev.sextant.client.adapter.Session;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Connects to an environment's server and loads its schema. Its methods may wait for the keychain, and throw if a
 * setting is wrong.
 *
 * @param options settings that win over the environment's
 * @param optionNames what a message calls each of those
 * @param renewed the full names of the values that the request is about to capture anew
 */
public record EnvironmentConnection(
        ResolvedEnvironment resolved,
        Session session,
        ConnectionSettings options,
        Function<ConnectionSetting, String> optionNames,
        Set<String> renewed) {
    public EnvironmentConnection(ResolvedEnvironment resolved, Session session) {
        this(resolved, session, ConnectionSettings.EMPTY, resolved::nameOf, Set.of());
    }

    public EnvironmentConnection with(ResolvedEnvironment other) {
        return new EnvironmentConnection(other, session, options, optionNames, renewed);
    }

    /** The same for another URL; for an empty one, that of the settings. */
    public EnvironmentConnection at(String url) {
        return new EnvironmentConnection(
                resolved, session, options.with(ConnectionSetting.ENDPOINT, url), optionNames, renewed);
    }

    /** The same for a login, which is sent without whatever depends on the values that it captures. */
    public EnvironmentConnection renewing(Set<String> names) {
        return new EnvironmentConnection(resolved, session, options, optionNames, names);
    }

    /** The placeholders of the settings that a request would use. */
    public List<Placeholder> placeholders() {
        ConnectionSettings settings = resolved.environment().settings().overriddenBy(options);
        List<ConnectionSetting> ofAuth =
                AuthType.named(settings.get(ConnectionSetting.AUTH_TYPE)).settings();
        return resolved.usedBy(Stream.concat(
                        settings.headers().stream().map(Header::value),
                        settings.values().keySet().stream()
                                .filter(setting -> !setting.key().startsWith("auth.") || ofAuth.contains(setting))
                                .map(settings::get))
                .collect(Collectors.joining("\n")));
    }

    public boolean hasEndpoint() {
        return !endpoint().isBlank();
    }

    public SchemaSource.Remote server() {
        return serverAt(requireEndpoint());
    }

    /** The URL as it is typed, for a request that cannot go without one. */
    public String requireEndpoint() {
        if (!hasEndpoint() && !resolved.isLiteral()) {
            throw ClientException.invalidInput(
                    "There is no endpoint to send this to.",
                    "Type the server's URL in the toolbar, or choose the embedded engine.");
        }
        return endpoint();
    }

    /** A connection to a URL, with the environment's headers and credentials. */
    public SchemaSource.Remote serverAt(String url) {
        resolved.placeholderSources().requireTrust("contact a server");
        // From now on they are known for secrets wherever they turn up. While they were being typed, they were not
        // whole.
        EnvironmentCredentials.in(resolved.environment())
                .secrets()
                .forEach((name, value) ->
                        resolved.placeholderSources().secrets().redactor().add(value, name));
        ConnectionSettings settings = resolved.captures()
                .withoutPending(resolved.environment().settings(), renewed)
                .overriddenBy(options);
        return new SchemaSource.Remote(
                settings.with(ConnectionSetting.ENDPOINT, url).toEndpoint(resolved, this::nameOf), session);
    }

    /** The time allowed for a response. */
    public Duration timeout() {
        return resolved.environment().settings().overriddenBy(options).timeout(resolved, this::nameOf);
    }

    /** Where the schema comes from: what the environment names, or else its server. */
    public SchemaSource schemaSource(Function<String, SchemaSource.Remote> server) {
        if (!resolved.environment().schema().isEmpty()) {
            return SchemaLocator.find(resolved, server);
        }
        if (!hasEndpoint()) {
            throw ClientException.invalidInput(
                    "The environment " + resolved.environment().name() + " has neither an endpoint nor a schema.",
                    "Give it one in " + SextantYaml.FILE_NAME + ".");
        }
        return server.apply(endpoint());
    }

    /** The same, if there is any. A server is given by its URL alone, which reads no credentials and finds its cached schema. */
    public Optional<SchemaSource> schemaLocation() {
        Function<String, SchemaSource.Remote> bare = url -> new SchemaSource.Remote(Endpoint.of(url), session);
        if (!resolved.environment().schema().isEmpty()) {
            return Optional.of(SchemaLocator.find(resolved, bare));
        }
        return hasEndpoint() && isTrusted() ? Optional.of(bare.apply(resolved.url(endpoint()))) : Optional.empty();
    }

    public boolean isTrusted() {
        return resolved.placeholderSources()
                .folder()
                .map(ProjectFolder::trusted)
                .orElse(true);
    }

    /** The URL as it is typed. */
    public String endpoint() {
        return options.get(ConnectionSetting.ENDPOINT).isEmpty()
                ? resolved.environment().endpoint()
                : options.get(ConnectionSetting.ENDPOINT);
    }

    private String nameOf(ConnectionSetting setting) {
        return options.get(setting).isEmpty() && !resolved.isLiteral()
                ? resolved.nameOf(setting)
                : optionNames.apply(setting);
    }
}
