package dev.sextant.client.adapter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sextant.client.Adapter;
import dev.sextant.client.Auth;
import dev.sextant.client.ClientException.Kind;
import dev.sextant.client.Endpoint;
import dev.sextant.client.WireEvent;
import dev.sextant.peers.Conditions;
import dev.sextant.peers.ScriptedProvider;
import dev.sextant.peers.ScriptedServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import okhttp3.HttpUrl;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OAuthTest {
    private static final String QUERY = "{ seen }";

    private final ScriptedProvider provider = new ScriptedProvider();
    private final List<String> pagesSeen = new CopyOnWriteArrayList<>();
    private final Session session = new Session(page -> pagesSeen.add(ScriptedProvider.visit(page)));

    @AfterEach
    void stop() throws IOException {
        provider.close();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void oneTokenServesOperationsThatStartTogether(boolean takesBasic) {
        if (!takesBasic) {
            provider.refuseBasic();
        }
        List<Recording> runs = IntStream.range(0, 4)
                .mapToObj(i -> Recording.of(asClient(ScriptedProvider.SECRET), QUERY))
                .toList();

        assertThat(runs).extracting(Recording::text).containsOnly(seen(1));
        assertThat(provider.log()).containsOnlyOnce("client_credentials");
    }

    @Test
    void aWrongSecretIsQuotedAndTheApiIsNotAsked() {
        assertThat(Recording.of(asClient("wrong"), QUERY).failure(Kind.REJECTED).describe())
                .isEqualTo(
                        provider.url("token")
                                + " gave no access token: invalid_client, \"Who are you?\".\nCheck the client ID and secret, and that the client may use this flow.");
        assertThat(provider.log()).isEmpty();
    }

    @Test
    void theUserSignsInOnceAndAnExpiredTokenIsRefreshed() {
        provider.setLifetime(0);

        assertThat(Recording.of(asUser(session, ""), QUERY).text()).isEqualTo(seen(1));
        assertThat(Recording.of(asUser(session, ""), QUERY).text()).isEqualTo(seen(2));
        assertThat(Recording.of(asUser(session, ""), QUERY).text()).isEqualTo(seen(3));

        assertThat(provider.log())
                .containsExactly("authorization_code", "200", "refresh_token", "200", "refresh_token", "200");
        assertThat(pagesSeen).containsExactly("You are signed in. Close this tab, and go back to Sextant.");
    }

    @Test
    void aRevokedTokenIsRenewedAndTheQueryRepeatedAndFailingThatTheUserSignsInAgain() {
        Recording.of(asUser(session, ""), QUERY).response();
        provider.revoke(true);

        assertThat(Recording.of(asUser(session, ""), QUERY).text()).isEqualTo(seen(2));
        assertThat(provider.log())
                .containsExactly("authorization_code", "200", "401", "refresh_token", "authorization_code", "200");
    }

    @Test
    void aMutationIsNotRepeatedButTheNextRunHasANewToken() {
        Recording.of(asUser(session, ""), QUERY).response();
        provider.revoke(false);

        assertThat(Recording.of(asUser(session, ""), "mutation { seen }")
                        .failure(Kind.REJECTED)
                        .advice())
                .contains("The mutation was not sent again");
        assertThat(Recording.of(asUser(session, ""), "mutation { seen }").text())
                .isEqualTo(seen(2));
        assertThat(provider.log()).containsExactly("authorization_code", "200", "401", "refresh_token", "200");
    }

    @ParameterizedTest
    @ValueSource(strings = {"http://localhost:PORT/any/path", "http://127.0.0.1:PORT", "http://localhost/a%20b/"})
    void theRedirectUrlIsToldExactlyAsItWasRegistered(String registered) {
        String url = registered.replace(
                "PORT", String.valueOf(URI.create(ScriptedServer.closedUrl()).getPort()));
        List<String> told = new CopyOnWriteArrayList<>();
        var user = new Session(
                page -> {
                    told.add(HttpUrl.get(page).queryParameter("redirect_uri"));
                    ScriptedProvider.visit(page);
                },
                told::add);
        Endpoint endpoint = Endpoint.of(provider.url("graphql"))
                .withAuth(new Auth.AuthorizationCode(client("", ""), URI.create(provider.url("authorize")), 0))
                .withOAuthRedirectUrl(url);

        assertThat(Recording.of(user.adapter(endpoint), QUERY).text()).isEqualTo(seen(1));
        assertThat(url.equals(registered) ? told.get(0).replaceFirst(":\\d+", "") : told.get(0))
                .isEqualTo(url);
        assertThat(told.get(1)).isEqualTo("access-token-1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://localhost/a",
                "http://localhost.test/a",
                "http://127.0.0.999/",
                "http://localhost:99999",
                "http://localhost/a#b"
            })
    void aRedirectUrlMustLeadToThisMachine(String url) {
        assertThatThrownBy(() -> Endpoint.of(provider.url("graphql")).withOAuthRedirectUrl(url))
                .hasMessage("The OAuth redirect URL \"" + url + "\" is not an http URL on this machine.");
    }

    @Test
    void aDenialIsQuoted() {
        assertThat(Recording.of(asUser(session, "denied"), QUERY).failure(Kind.REJECTED))
                .hasMessage("Signing in failed: access_denied, \"Not today\".");
        assertThat(session.hasToken()).isFalse();
    }

    @Test
    void aCallbackWithAnotherStateIsIgnoredAndStopFreesThePort() {
        var page = new CompletableFuture<URI>();
        Recording waiting = Recording.of(asUser(new Session(page::complete), ""), QUERY);
        URI callback = URI.create(HttpUrl.get(page.join()).queryParameter("redirect_uri"));

        assertThat(ScriptedProvider.visit(URI.create(callback + "?code=forged&state=guess")))
                .startsWith("This is not the sign-in");
        assertThat(waiting.cancel().story()).containsExactly("Cancelled");
        assertThat(provider.log()).isEmpty();
        Conditions.await("the port is free", () -> isFree(callback.getPort()));
    }

    @Test
    void theTraceShowsTheTokenRequestWithoutItsCredentials() {
        provider.refuseBasic();

        String trace = Recording.of(asClient(ScriptedProvider.SECRET), QUERY)
                .traced(WireEvent.class)
                .toString();

        assertThat(trace)
                .contains(
                        "client_id=sextant&client_secret=••••••&grant_type=client_credentials",
                        "\"access_token\":\"••••••\"")
                .doesNotContain("s3cret", "access-token-");
    }

    private Adapter asClient(String secret) {
        return session.adapter(
                Endpoint.of(provider.url("graphql")).withAuth(new Auth.ClientCredentials(client(secret, ""))));
    }

    private Adapter asUser(Session user, String scope) {
        var auth = new Auth.AuthorizationCode(client("", scope), URI.create(provider.url("authorize")), 0);
        return user.adapter(Endpoint.of(provider.url("graphql")).withAuth(auth));
    }

    private Auth.OAuthClient client(String secret, String scope) {
        return new Auth.OAuthClient(URI.create(provider.url("token")), ScriptedProvider.CLIENT, secret, scope, "");
    }

    private static String seen(int token) {
        return "{\"data\":{\"seen\":\"access-token-" + token + "\"}}";
    }

    private static boolean isFree(int port) {
        try (var socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
            return socket.isBound();
        } catch (IOException taken) {
            return false;
        }
    }
}
