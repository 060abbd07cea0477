package dev.sextant.app.project.connection;

import dev.sextant.client.SubscriptionProtocol;
import java.util.List;
import java.util.stream.Stream;

/** Everything about a connection that can be set, but its headers. A blank text means the default. */
public enum ConnectionSetting {
    ENDPOINT("endpoint", Form.TEXT),
    TIMEOUT("timeout", Form.NUMBER),
    GET("get", Form.SWITCH),
    APQ("apq", Form.SWITCH),
    EXTENSIONS("extensions", Form.JSON),

    PROTOCOL("subscriptions.protocol", Form.CHOICE),
    SOCKET_URL("subscriptions.endpoint", Form.TEXT),
    INIT_PAYLOAD("subscriptions.initPayload", Form.JSON),

    AUTH_TYPE("auth.type", Form.CHOICE),
    TOKEN("auth.token", Form.CREDENTIAL),
    USER("auth.user", Form.TEXT),
    PASSWORD("auth.password", Form.CREDENTIAL),
    KEY_NAME("auth.keyName", Form.TEXT),
    KEY("auth.key", Form.CREDENTIAL),
    KEY_IN("auth.keyIn", Form.CHOICE),
    AUTHORIZATION_URL("auth.authorizationUrl", Form.TEXT),
    TOKEN_URL("auth.tokenUrl", Form.TEXT),
    CLIENT_ID("auth.clientId", Form.TEXT),
    CLIENT_SECRET("auth.clientSecret", Form.CREDENTIAL),
    SCOPE("auth.scope", Form.TEXT),
    AUDIENCE("auth.audience", Form.TEXT),
    REDIRECT_URL("auth.redirectUrl", Form.TEXT),
    REDIRECT_PORT("auth.redirectPort", Form.NUMBER),
    ACCESS_KEY_ID("auth.accessKeyId", Form.TEXT),
    SECRET_ACCESS_KEY("auth.secretAccessKey", Form.CREDENTIAL),
    SESSION_TOKEN("auth.sessionToken", Form.CREDENTIAL),
    REGION("auth.region", Form.TEXT),
    SERVICE("auth.service", Form.TEXT),

    AUTHORITIES("tls.ca", Form.FILE),
    CERTIFICATE("tls.cert", Form.FILE),
    PRIVATE_KEY("tls.key", Form.FILE),
    KEY_PASSWORD("tls.password", Form.CREDENTIAL),
    INSECURE("tls.insecure", Form.SWITCH),

    /** A URL, which may hold a password; {@code none}; or blank for the system's proxy. */
    PROXY("proxy.url", Form.TEXT),
    PROXY_USER("proxy.user", Form.TEXT),
    PROXY_PASSWORD("proxy.password", Form.CREDENTIAL),
    PROXY_BYPASS("proxy.bypass", Form.TEXT);

    /** What a setting's text is. */
    public enum Form {
        TEXT,
        CREDENTIAL,
        NUMBER,
        /** {@code true} or {@code false}. */
        SWITCH,
        /** One of {@link ConnectionSetting#choices()}. */
        CHOICE,
        /** An object. Its members may be credentials. */
        JSON,
        FILE
    }

    private final String key;
    private final Form form;

    ConnectionSetting(String key, Form form) {
        this.key = key;
        this.form = form;
    }

    /** Its dotted path in an environment of {@code sextant.yaml}. */
    public String key() {
        return key;
    }

    public Form form() {
        return form;
    }

    public boolean isUrl() {
        return key.matches("(?i).*(url|endpoint)");
    }

    public boolean isCredential() {
        return form == Form.CREDENTIAL;
    }

    /** What a choice may be, the default first. */
    public List<String> choices() {
        return switch (this) {
            case PROTOCOL ->
                Stream.of(SubscriptionProtocol.values())
                        .map(SubscriptionProtocol::id)
                        .toList();
            case AUTH_TYPE -> Stream.of(AuthType.values()).map(AuthType::id).toList();
            case KEY_IN -> List.of("header", "query");
            default -> List.of();
        };
    }
}
