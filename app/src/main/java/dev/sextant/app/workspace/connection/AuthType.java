package dev.sextant.app.workspace.connection;

import java.util.List;
import java.util.stream.Stream;

/** The values of {@link Setting#AUTH_TYPE}. */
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
    public List<Setting> settings() {
        return switch (this) {
            case NONE -> List.of();
            case BEARER -> List.of(Setting.TOKEN);
            case BASIC -> List.of(Setting.USER, Setting.PASSWORD);
            case API_KEY -> List.of(Setting.KEY_NAME, Setting.KEY, Setting.KEY_IN);
            case OAUTH_CLIENT ->
                List.of(Setting.TOKEN_URL, Setting.CLIENT_ID, Setting.CLIENT_SECRET, Setting.SCOPE, Setting.AUDIENCE);
            case OAUTH_CODE ->
                List.of(
                        Setting.AUTHORIZATION_URL,
                        Setting.TOKEN_URL,
                        Setting.CLIENT_ID,
                        Setting.CLIENT_SECRET,
                        Setting.SCOPE,
                        Setting.AUDIENCE,
                        Setting.REDIRECT_URL,
                        Setting.REDIRECT_PORT);
            case AWS ->
                List.of(
                        Setting.ACCESS_KEY_ID,
                        Setting.SECRET_ACCESS_KEY,
                        Setting.SESSION_TOKEN,
                        Setting.REGION,
                        Setting.SERVICE);
        };
    }
}
