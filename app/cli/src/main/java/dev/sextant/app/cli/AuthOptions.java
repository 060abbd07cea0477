package dev.sextant.app.cli;

import dev.sextant.app.project.connection.AuthType;
import dev.sextant.app.project.connection.ConnectionSetting;
import dev.sextant.client.ClientException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The authentication options. */
final class AuthOptions {
    @Option(names = "--bearer", paramLabel = "TOKEN", description = "A bearer token.")
    @Nullable
    String token;

    @Option(
            names = {"-u", "--user"},
            paramLabel = "USER:PASSWORD",
            description = "Basic authentication.")
    @Nullable
    String user;

    @Option(names = "--api-key", paramLabel = "KEY", description = "An API key.")
    @Nullable
    String key;

    @Option(
            names = "--api-key-name",
            paramLabel = "NAME",
            description = "The name of its header or query parameter. Default: X-Api-Key.")
    @Nullable
    String keyName;

    @Option(
            names = "--api-key-in",
            paramLabel = "header|query",
            description = "Where the API key is sent. Default: header.")
    @Nullable
    String keyIn;

    @Option(names = "--oauth-client", paramLabel = "ID[:SECRET]", description = "An OAuth 2 client.")
    @Nullable
    String client;

    @Option(names = "--oauth-token-url", paramLabel = "URL", description = "The OAuth token endpoint.")
    @Nullable
    String tokenUrl;

    @Option(
            names = "--oauth-authorize-url",
            paramLabel = "URL",
            description =
                    "The authorization endpoint, to sign in with a browser. Without it, the client credentials grant is used.")
    @Nullable
    String authorizationUrl;

    @Option(names = "--oauth-scope", paramLabel = "SCOPE", description = "The scopes, separated by spaces.")
    @Nullable
    String scope;

    @Option(names = "--oauth-audience", paramLabel = "API", description = "The API that the token is for.")
    @Nullable
    String audience;

    @Option(
            names = "--oauth-redirect-url",
            paramLabel = "URL",
            description = "The redirect URL. Default: http://127.0.0.1:PORT/callback.")
    @Nullable
    String redirectUrl;

    @Option(
            names = "--oauth-port",
            paramLabel = "N",
            description = "The port of the loopback redirect. Default: a free one.")
    @Nullable
    String redirectPort;

    @Option(names = "--aws-key", paramLabel = "ID:SECRET", description = "Sign with AWS Signature 4.")
    @Nullable
    String awsKey;

    @Option(names = "--aws-session-token", paramLabel = "TOKEN", description = "The session token of a temporary key.")
    @Nullable
    String sessionToken;

    @Option(names = "--aws-region", paramLabel = "REGION", description = "Default: the one in the host's name.")
    @Nullable
    String region;

    @Option(
            names = "--aws-service",
            paramLabel = "NAME",
            description = "Default: the one in the host's name, or appsync.")
    @Nullable
    String service;

    void addTo(ConnectionFlags flags) {
        flags.text(ConnectionSetting.AUTH_TYPE, type().map(AuthType::id).orElse(null))
                .text(ConnectionSetting.TOKEN, token)
                .pair(ConnectionSetting.USER, ConnectionSetting.PASSWORD, user)
                .text(ConnectionSetting.KEY, key)
                .text(ConnectionSetting.KEY_NAME, keyName)
                .text(ConnectionSetting.KEY_IN, keyIn)
                .pair(ConnectionSetting.CLIENT_ID, ConnectionSetting.CLIENT_SECRET, client)
                .text(ConnectionSetting.TOKEN_URL, tokenUrl)
                .text(ConnectionSetting.AUTHORIZATION_URL, authorizationUrl)
                .text(ConnectionSetting.SCOPE, scope)
                .text(ConnectionSetting.AUDIENCE, audience)
                .text(ConnectionSetting.REDIRECT_URL, redirectUrl)
                .text(ConnectionSetting.REDIRECT_PORT, redirectPort)
                .pair(ConnectionSetting.ACCESS_KEY_ID, ConnectionSetting.SECRET_ACCESS_KEY, awsKey)
                .text(ConnectionSetting.SESSION_TOKEN, sessionToken)
                .text(ConnectionSetting.REGION, region)
                .text(ConnectionSetting.SERVICE, service);
    }

    private Optional<AuthType> type() {
        Map<AuthType, Boolean> given = Map.of(
                AuthType.BEARER, token != null,
                AuthType.BASIC, user != null,
                AuthType.API_KEY, key != null,
                AuthType.OAUTH_CODE, authorizationUrl != null,
                AuthType.OAUTH_CLIENT, authorizationUrl == null && (client != null || tokenUrl != null),
                AuthType.AWS, awsKey != null);
        List<AuthType> types = given.keySet().stream()
                .filter(type -> given.getOrDefault(type, false))
                .toList();
        if (types.size() > 1) {
            throw ClientException.invalidInput(
                    "Give only one of --bearer, --user, --api-key, --oauth-client and --aws-key.",
                    "A second credential can go in a header, with -H.");
        }
        return types.stream().findFirst();
    }
}
