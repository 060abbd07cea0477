package dev.sextant.app.project.connection;

import java.util.List;
import java.util.stream.Stream;

/** The values of {@link ConnectionSetting#AUTH_TYPE}. */
public enum AuthType {
    NONE("none"),
    BEARER("bearer"),
    BASIC("basic"),
    API_KEY("api-key"),
    OAUTH_CLIENT("oauth-client"),
    OAUTH_CODE("oauth-code"),
    AWS("aws");

    private final String id;

    AuthType(String id) {
        this.id = id;
    }

    /** The type of that name, and for any other text none. */
    public static AuthType named(String id) {
        return Stream.of(values())
                .filter(type -> type.id.equals(id))
                .findFirst()
                .orElse(NONE);
    }

    public String id() {
        return id;
    }

    /** The settings that this type reads. */
    public List<ConnectionSetting> settings() {
        return switch (this) {
            case NONE -> List.of();
            case BEARER -> List.of(ConnectionSetting.TOKEN);
            case BASIC -> List.of(ConnectionSetting.USER, ConnectionSetting.PASSWORD);
            case API_KEY -> List.of(ConnectionSetting.KEY_NAME, ConnectionSetting.KEY, ConnectionSetting.KEY_IN);
            case OAUTH_CLIENT ->
                List.of(
                        ConnectionSetting.TOKEN_URL,
                        ConnectionSetting.CLIENT_ID,
                        ConnectionSetting.CLIENT_SECRET,
                        ConnectionSetting.SCOPE,
                        ConnectionSetting.AUDIENCE);
            case OAUTH_CODE ->
                List.of(
                        ConnectionSetting.AUTHORIZATION_URL,
                        ConnectionSetting.TOKEN_URL,
                        ConnectionSetting.CLIENT_ID,
                        ConnectionSetting.CLIENT_SECRET,
                        ConnectionSetting.SCOPE,
                        ConnectionSetting.AUDIENCE,
                        ConnectionSetting.REDIRECT_URL,
                        ConnectionSetting.REDIRECT_PORT);
            case AWS ->
                List.of(
                        ConnectionSetting.ACCESS_KEY_ID,
                        ConnectionSetting.SECRET_ACCESS_KEY,
                        ConnectionSetting.SESSION_TOKEN,
                        ConnectionSetting.REGION,
                        ConnectionSetting.SERVICE);
        };
    }
}
