package dev.sextant.app.cli;

import dev.sextant.app.workspace.Home;
import dev.sextant.app.workspace.Target;
import dev.sextant.app.workspace.connection.ConnectionSettings;
import dev.sextant.app.workspace.connection.Filling;
import dev.sextant.app.workspace.connection.Setting;
import dev.sextant.app.workspace.environments.Manifest;
import dev.sextant.app.workspace.environments.MockSetting;
import dev.sextant.app.workspace.environments.Outgoing;
import dev.sextant.app.workspace.environments.SchemaSources;
import dev.sextant.app.workspace.environments.Scope;
import dev.sextant.app.workspace.environments.Surroundings;
import dev.sextant.app.workspace.environments.Workspace;
import dev.sextant.app.workspace.files.Folder;
import dev.sextant.client.Adapter;
import dev.sextant.client.ClientException;
import dev.sextant.client.Request;
import dev.sextant.client.ResponseEvent;
import dev.sextant.mock.generated.DataSettings;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An environment that was named with {@code --env}. To name it is to trust its folder. */
final class NamedEnvironment {
    private final Scope scope;
    private final Terminal terminal;

    NamedEnvironment(Path root, String name, Terminal terminal) {
        this.terminal = terminal;
        Folder folder = Folder.at(root, true);
        scope = new Scope(
                Workspace.open(folder).environment(name), Surroundings.ofCommand(folder, Home.ofUser()), Map.of());
    }

    boolean hasEndpoint() {
        return !scope.environment().endpoint().isBlank();
    }

    Request fill(Request typed) {
        return Outgoing.filled(typed, scope);
    }

    /** The environment's server, with the flags in place of what it says of the same things. */
    Target.Remote server(ConnectionSettings flags) {
        Filling filling = new Filling() {
            @Override
            public String text(String typed) {
                return scope.text(typed);
            }

            @Override
            public Map<String, @Nullable Object> json(Map<String, @Nullable Object> typed) {
                return scope.json(typed);
            }

            @Override
            public Path file(String name) {
                return scope.file(name);
            }

            @Override
            public Set<String> secrets() {
                return scope.secrets();
            }

            @Override
            public String nameOf(Setting setting) {
                return (flags.get(setting).isEmpty() ? scope : Flags.AS_TYPED).nameOf(setting);
            }
        };
        return SourceOptions.server(
                scope.captures()
                        .withoutPending(scope.environment().settings())
                        .overriddenBy(flags)
                        .toEndpoint(filling),
                terminal);
    }

    DataSettings data() {
        return MockSetting.read(scope.environment());
    }

    /** Where the environment's schema comes from. */
    Target schema(ConnectionSettings flags) {
        if (scope.environment().schema().isEmpty() && hasEndpoint()) {
            return server(flags);
        }
        if (scope.environment().schema().isEmpty()) {
            throw ClientException.invalidInput(
                    "The environment " + scope.environment().name() + " has neither an endpoint nor a schema.",
                    "Give it one in " + Manifest.FILE_NAME + ".");
        }
        return SchemaSources.find(scope, url -> server(flags.with(Setting.ENDPOINT, url)));
    }

    /** Puts what the responses hold for secrets in the keychain, for the commands that follow. */
    Adapter capturing(Target.Remote server) {
        // The variables are filled after the endpoint is made, and their secrets count too.
        Adapter adapter = (request, listener) -> server.session()
                .adapter(server.endpoint().withSecrets(scope.secrets()))
                .send(request, listener);
        return (request, listener) -> adapter.send(request, event -> {
            if (event instanceof ResponseEvent.Received received) {
                scope.captures()
                        .takeFrom(received.response())
                        .secrets()
                        .forEach((name, kept) -> terminal.note(
                                switch (kept) {
                                    case IN_KEYCHAIN ->
                                        "Captured the secret " + name + ", which is now in the keychain.";
                                    case REFUSED ->
                                        "The secret " + name
                                                + " was captured, but the keychain refused it. Is it locked?";
                                    case REFUSED_WITH_OLD_VALUE ->
                                        "The secret " + name
                                                + " was captured, but the keychain refused it, and still has the old value. Delete that there.";
                                    case UNTIL_EXIT, NOWHERE ->
                                        "The secret " + name + " was captured, but there is no keychain to keep it in.";
                                }));
            }
            listener.accept(event);
        });
    }
}
