package dev.sextant.client.adapter;

import static java.util.Objects.requireNonNull;

import dev.sextant.client.Adapter;
import dev.sextant.client.ClientException;
import dev.sextant.client.ClientException.Kind;
import dev.sextant.client.Endpoint;
import java.net.URI;
import java.util.function.Consumer;

/**
 * What servers have given to one user: cookies and OAuth tokens. They are kept in memory only, and shared by the
 * adapters of the session. Safe to share between threads.
 */
public final class Session {
    private final Consumer<URI> browser;

    /** A session in which nobody is there to sign in with a browser. */
    public Session() {
        this(address -> {
            throw new ClientException(Kind.INVALID_INPUT, "Signing in needs a browser, and this session has none.", "");
        });
    }

    /** A session that shows the provider's page with this, on a background thread, when the user must sign in. */
    public Session(Consumer<URI> browser) {
        this.browser = browser;
    }

    /** Runs operations on a server, as {@link Adapters#remote} does. */
    public Adapter adapter(Endpoint endpoint) {
        requireNonNull(browser);
        return Adapters.remote(endpoint);
    }
}
