package dev.sextant.app.desktop.connection;

import dev.sextant.app.desktop.toolkit.Messages;
import dev.sextant.app.workspace.Target;
import dev.sextant.app.workspace.connection.ConnectionSettings;
import dev.sextant.app.workspace.connection.Setting;
import dev.sextant.app.workspace.environments.Credentials;
import dev.sextant.app.workspace.environments.SchemaSources;
import dev.sextant.app.workspace.environments.Scope;
import dev.sextant.app.workspace.files.Folder;
import dev.sextant.client.ClientException;
import dev.sextant.client.Endpoint;
import dev.sextant.client.adapter.Session;
import java.util.Optional;
import java.util.function.Function;

/**
 * The server of an environment, as it was described at one moment. Its methods are not for the UI thread: they may wait
 * for the keychain, and they throw if the description is at fault.
 *
 * @param settings as typed, without the headers
 * @param headers the text of the Headers pane
 */
record Server(Scope scope, ConnectionSettings settings, String headers, Session session) {
    Target.Remote remote() {
        return at(settings.get(Setting.ENDPOINT));
    }

    /** The way to a URL, with this server's headers and credentials. */
    Target.Remote at(String url) {
        if (url.isBlank()) {
            throw new ClientException(
                    ClientException.Kind.INVALID_INPUT,
                    Messages.text("connection.noEndpoint"),
                    Messages.text("connection.noEndpoint.advice"));
        }
        scope.surroundings().folder().ifPresent(folder -> folder.requireTrust("contact a server"));
        // From now on they are known for secrets wherever they turn up. While they were being typed, they were not
        // whole.
        Credentials.in(scope.environment())
                .secrets()
                .forEach((name, value) ->
                        scope.surroundings().secrets().redactor().add(value, name));
        return new Target.Remote(
                scope.captures()
                        .withoutPending(settings.with(Setting.ENDPOINT, url)
                                .withHeaders(HeaderLines.read(headers).orThrow()))
                        .toEndpoint(scope),
                session);
    }

    /** Where the environment's schema comes from, if anywhere. A server is given by its URL alone, which needs no credentials. */
    Optional<Target> schemaSource() {
        Function<String, Target.Remote> bare = url -> new Target.Remote(Endpoint.of(url), session);
        if (!scope.environment().schema().isEmpty()) {
            return Optional.of(SchemaSources.find(scope, bare));
        }
        return Optional.of(settings.get(Setting.ENDPOINT))
                .filter(url -> !url.isBlank() && isTrusted())
                .map(scope::text)
                .map(bare);
    }

    boolean isTrusted() {
        return scope.surroundings().folder().map(Folder::trusted).orElse(true);
    }
}
