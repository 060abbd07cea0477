package dev.sextant.client.adapter;

import dev.sextant.client.Adapter;
import dev.sextant.client.ClientException;
import dev.sextant.client.ClientException.Kind;
import dev.sextant.client.Endpoint;
import dev.sextant.client.SubscriptionProtocol;
import dev.sextant.client.internal.auth.AuthenticatingSender;
import dev.sextant.client.internal.auth.Tokens;
import dev.sextant.client.internal.call.EventStream;
import dev.sextant.client.internal.call.MaskingAdapter;
import dev.sextant.client.internal.call.Operation;
import dev.sextant.client.internal.call.SecretMasker;
import dev.sextant.client.internal.call.TransportErrors;
import dev.sextant.client.internal.http.HttpTransport;
import dev.sextant.client.internal.http.StreamTransport;
import dev.sextant.client.internal.net.Cookies;
import dev.sextant.client.internal.net.KeptConnections;
import dev.sextant.client.internal.socket.SocketTransport;
import dev.sextant.core.ast.OperationKind;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * What servers have given to one user: cookies and OAuth tokens. They are kept in memory only, and shared by the
 * adapters of the session. So are the connections of queries, which stay open for 30 seconds. Safe to share between threads.
 */
public final class Session {
    private final Cookies cookies = new Cookies();
    private final Tokens tokens;
    private final KeptConnections connections = new KeptConnections();
    private final SecretMasker masks = new SecretMasker();

    /** A session in which nobody is there to sign in with a browser. */
    public Session() {
        this(page -> {
            throw ClientException.invalidInput("Signing in needs a browser, and this session has none.", "");
        });
    }

    /** A session that shows the provider's page with this, on a background thread, when the user must sign in. */
    public Session(Consumer<URI> browser) {
        this(browser, token -> {});
    }

    /**
     * As {@link #Session(Consumer)}, and hands each OAuth access token to a listener before it is used, so that the
     * caller can keep it out of what it stores.
     */
    public Session(Consumer<URI> browser, Consumer<String> onAccessToken) {
        tokens = new Tokens(browser, onAccessToken);
    }

    /** Runs operations on a server, as {@link Adapters#remote} does, with this session's cookies and tokens. */
    public Adapter adapter(Endpoint endpoint) {
        return new MaskingAdapter(
                (request, listener) ->
                        EventStream.start(listener, stream -> run(Operation.of(endpoint, request, stream, masks))),
                masks);
    }

    /**
     * The text with the credentials and secrets of this session's recent operations masked. Failures, advice and traces
     * come masked already, but a response is as the server sent it, so use this to log a part of one.
     */
    public String mask(String text) {
        return masks.message(text);
    }

    /** The names of the cookies that are kept. */
    public List<String> cookieNames() {
        return cookies.names();
    }

    /** Whether an OAuth token is kept. */
    public boolean hasToken() {
        return !tokens.isEmpty();
    }

    /** Forgets every cookie and token. */
    public void clear() {
        cookies.clear();
        tokens.clear();
        connections.clear();
    }

    private void run(Operation operation) {
        OperationKind kind = operation.request().kind().orElse(OperationKind.MUTATION);
        var caller =
                new AuthenticatingSender(operation, cookies, tokens, kind == OperationKind.QUERY ? connections : null);
        if (kind != OperationKind.SUBSCRIPTION) {
            new HttpTransport(operation, caller, kind == OperationKind.QUERY).run();
        } else if (operation.request().files().isEmpty()) {
            subscribe(operation, caller);
        } else {
            throw ClientException.invalidInput("A subscription cannot carry files.", "Upload them with a mutation.");
        }
    }

    private static void subscribe(Operation operation, AuthenticatingSender caller) {
        Endpoint endpoint = operation.endpoint();
        boolean overHttp = endpoint.protocol() == SubscriptionProtocol.SSE
                || endpoint.protocol() == SubscriptionProtocol.MULTIPART;
        String place = TransportErrors.place(endpoint.subscriptionUrl().orElse(endpoint.url()));
        operation.stream().deadline(endpoint.timeout(), place + " did not accept the subscription");
        Optional<ClientException> refusal =
                overHttp ? Optional.empty() : new SocketTransport(operation, caller).subscribe();
        if (!overHttp && refusal.isEmpty()) {
            return;
        }
        try {
            new StreamTransport(operation, caller).subscribe();
        } catch (ClientException e) {
            boolean refusedToo = e.kind() == Kind.REJECTED || e.kind() == Kind.NOT_GRAPHQL;
            throw refusal.filter(first -> refusedToo)
                    .map(first ->
                            new ClientException(e.kind(), first.getMessage() + "\n" + e.getMessage(), e.advice(), e))
                    .orElse(e);
        }
    }
}
