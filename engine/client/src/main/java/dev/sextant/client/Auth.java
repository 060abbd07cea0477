package dev.sextant.client;

import java.net.URI;

/** How requests are authenticated. No {@code toString} here shows a credential. */
public sealed interface Auth {
    /** Sends {@code Authorization: Bearer} and the token. */
    record Bearer(String token) implements Auth {
        @Override
        public String toString() {
            return "Bearer";
        }
    }

    /** HTTP basic authentication, in UTF-8. */
    record Basic(String user, String password) implements Auth {
        @Override
        public String toString() {
            return "Basic " + user;
        }
    }

    /** A key in a header of that name or, with {@code inQuery}, in a parameter of the URL. */
    record ApiKey(String name, String value, boolean inQuery) implements Auth {
        @Override
        public String toString() {
            return "ApiKey " + name;
        }
    }

    /**
     * An application as an OAuth 2 provider knows it.
     *
     * @param tokenUrl the provider's token endpoint
     * @param id the client's identifier
     * @param secret empty for a public client
     * @param scope names separated by spaces; may be empty
     * @param audience the API that the token is for, which some providers want; may be empty
     */
    record OAuthClient(URI tokenUrl, String id, String secret, String scope, String audience) {
        @Override
        public String toString() {
            return id + " at " + tokenUrl.getRawAuthority();
        }
    }

    /** OAuth 2 client credentials: the application signs in as itself. */
    record ClientCredentials(OAuthClient client) implements Auth {}

    /**
     * OAuth 2 authorization code with PKCE: the user signs in with a browser, which the provider then sends to
     * {@code http://127.0.0.1:PORT/callback}, or to the URL of {@link Endpoint#withOAuthRedirectUrl}.
     *
     * @param client the application
     * @param authorizationUrl the provider's page for signing in
     * @param redirectPort the port to listen on; 0 takes a free one
     */
    record AuthorizationCode(OAuthClient client, URI authorizationUrl, int redirectPort) implements Auth {}

    /**
     * AWS Signature Version 4. Only these keys are used; none are looked up.
     *
     * @param accessKeyId the key's identifier
     * @param secretAccessKey the key
     * @param sessionToken empty unless the key is temporary
     * @param region as in {@code eu-north-1}
     * @param service {@code appsync}, or {@code execute-api} for API Gateway
     */
    record AwsSignature(String accessKeyId, String secretAccessKey, String sessionToken, String region, String service)
            implements Auth {
        @Override
        public String toString() {
            return "AwsSignature for " + service + " in " + region;
        }
    }
}
