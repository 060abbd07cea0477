package dev.sextant.app.cli;

import dev.sextant.app.project.connection.ConnectionSetting;
import dev.sextant.app.project.connection.ConnectionSettings;
import dev.sextant.client.Header;
import dev.sextant.client.json.Json;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The connection settings that were given as options. */
final class ConnectionFlags {
    ;

    private final Map<ConnectionSetting, String> values = new EnumMap<>(ConnectionSetting.class);

    ConnectionFlags text(ConnectionSetting setting, @Nullable String text) {
        if (text != null) {
            values.put(setting, text);
        }
        return this;
    }

    ConnectionFlags on(ConnectionSetting setting, boolean on) {
        return text(setting, on ? "true" : null);
    }

    /** Made absolute, since a workspace would look for it in its own folder. */
    ConnectionFlags file(ConnectionSetting setting, @Nullable String name) {
        return text(
                setting, name == null ? null : Path.of(name).toAbsolutePath().toString());
    }

    /** A JSON object, or {@code @FILE}. */
    ConnectionFlags json(ConnectionSetting setting, @Nullable String value, Terminal terminal) {
        return text(setting, value == null ? null : Json.write(JsonArgument.read(optionFor(setting), value, terminal)));
    }

    /** A value such as {@code user:password}, whose second half may be missing. */
    ConnectionFlags pair(ConnectionSetting first, ConnectionSetting second, @Nullable String value) {
        if (value == null) {
            return this;
        }
        String[] halves = value.split(":", 2);
        return text(first, halves[0]).text(second, halves.length == 2 ? halves[1] : null);
    }

    ConnectionSettings toSettings(List<Header> headers) {
        return new ConnectionSettings(values, headers);
    }

    static String optionFor(ConnectionSetting setting) {
        return switch (setting) {
            case ENDPOINT, TIMEOUT, GET, APQ, EXTENSIONS -> "--" + setting.key();
            case PROTOCOL -> "--protocol";
            case SOCKET_URL -> "--ws-endpoint";
            case INIT_PAYLOAD -> "--init-payload";
            case AUTH_TYPE -> "The type of authentication";
            case TOKEN -> "--bearer";
            case USER, PASSWORD -> "--user";
            case KEY -> "--api-key";
            case KEY_NAME -> "--api-key-name";
            case KEY_IN -> "--api-key-in";
            case AUTHORIZATION_URL -> "--oauth-authorize-url";
            case TOKEN_URL -> "--oauth-token-url";
            case CLIENT_ID, CLIENT_SECRET -> "--oauth-client";
            case SCOPE -> "--oauth-scope";
            case AUDIENCE -> "--oauth-audience";
            case REDIRECT_URL -> "--oauth-redirect-url";
            case REDIRECT_PORT -> "--oauth-port";
            case ACCESS_KEY_ID -> "The first half of --aws-key";
            case SECRET_ACCESS_KEY -> "The second half of --aws-key";
            case SESSION_TOKEN -> "--aws-session-token";
            case REGION -> "--aws-region";
            case SERVICE -> "--aws-service";
            case AUTHORITIES -> "--cacert";
            case CERTIFICATE -> "--cert";
            case PRIVATE_KEY -> "--key";
            case KEY_PASSWORD -> "--pass";
            case INSECURE -> "--insecure";
            case PROXY -> "--proxy";
            case PROXY_USER, PROXY_PASSWORD -> "--proxy-user";
            case PROXY_BYPASS -> "--noproxy";
        };
    }
}
