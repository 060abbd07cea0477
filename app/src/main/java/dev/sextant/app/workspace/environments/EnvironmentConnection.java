package dev.sextant.app.workspace.environments;

import dev.sextant.app.workspace.Target;
import dev.sextant.app.workspace.connection.ConnectionSettings;
import dev.sextant.app.workspace.connection.Setting;
import dev.sextant.app.workspace.files.Folder;
import dev.sextant.client.ClientException;
import dev.sextant.client.Endpoint;
import dev.sextant.client.adapter.Session;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;

/**
 * The way to an environment's server and schema. Its methods may wait for the keychain, and throw if a setting is wrong.
 *
 * @param options settings that win over the environment's
 * @param optionNames what a message calls each of those
 */
public record EnvironmentConnection(
        Scope scope, Session session, ConnectionSettings options, Function<Setting, String> optionNames) {
    public EnvironmentConnection(Scope scope, Session session) {
        this(scope, session, ConnectionSettings.EMPTY, scope::nameOf);
    }

    public boolean hasEndpoint() {
        return !endpoint().isBlank();
    }

    public Target.Remote server() {
        if (!hasEndpoint() && !scope.isLiteral()) {
            throw ClientException.invalidInput(
                    "There is no endpoint to send this to.",
                    "Type the server's URL in the toolbar, or choose the embedded engine.");
        }
        return serverAt(endpoint());
    }

    /** The way to a URL, with the environment's headers and credentials. */
    public Target.Remote serverAt(String url) {
        scope.surroundings().requireTrust("contact a server");
        // From now on they are known for secrets wherever they turn up. While they were being typed, they were not
        // whole.
        Credentials.in(scope.environment())
                .secrets()
                .forEach((name, value) ->
                        scope.surroundings().secrets().redactor().add(value, name));
        ConnectionSettings settings =
                scope.captures().withoutPending(scope.environment().settings()).overriddenBy(options);
        return new Target.Remote(settings.with(Setting.ENDPOINT, url).toEndpoint(scope, this::nameOf), session);
    }

    /** The time allowed for a response. */
    public Duration timeout() {
        return scope.environment().settings().overriddenBy(options).timeout(scope, this::nameOf);
    }

    /** Where the schema comes from: what the environment names, or else its server. */
    public Target schemaSource() {
        if (!scope.environment().schema().isEmpty()) {
            return SchemaSources.find(scope, this::serverAt);
        }
        if (!hasEndpoint()) {
            throw ClientException.invalidInput(
                    "The environment " + scope.environment().name() + " has neither an endpoint nor a schema.",
                    "Give it one in " + Manifest.FILE_NAME + ".");
        }
        return server();
    }

    /** The same, if there is any. A server is given by its URL alone, which reads no credentials and finds its cached schema. */
    public Optional<Target> schemaLocation() {
        Function<String, Target.Remote> bare = url -> new Target.Remote(Endpoint.of(url), session);
        if (!scope.environment().schema().isEmpty()) {
            return Optional.of(SchemaSources.find(scope, bare));
        }
        return hasEndpoint() && isTrusted() ? Optional.of(bare.apply(scope.text(endpoint()))) : Optional.empty();
    }

    public boolean isTrusted() {
        return scope.surroundings().folder().map(Folder::trusted).orElse(true);
    }

    private String endpoint() {
        return options.get(Setting.ENDPOINT).isEmpty() ? scope.environment().endpoint() : options.get(Setting.ENDPOINT);
    }

    private String nameOf(Setting setting) {
        return options.get(setting).isEmpty() && !scope.isLiteral()
                ? scope.nameOf(setting)
                : optionNames.apply(setting);
    }
}
