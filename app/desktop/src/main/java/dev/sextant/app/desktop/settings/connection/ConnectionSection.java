package dev.sextant.app.desktop.settings.connection;

import dev.sextant.app.project.connection.AuthType;
import dev.sextant.app.project.connection.ConnectionSetting;
import dev.sextant.app.project.connection.ConnectionSettings;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The pages of the connection panel. */
enum ConnectionSection {
    SERVER,
    AUTH,
    SUBSCRIPTIONS,
    CERTIFICATES,
    PROXY;

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The settings to show, which for authentication depend on its type. */
    List<ConnectionSetting> settings(ConnectionSettings now) {
        return switch (this) {
            case SERVER ->
                List.of(
                        ConnectionSetting.ENDPOINT,
                        ConnectionSetting.TIMEOUT,
                        ConnectionSetting.GET,
                        ConnectionSetting.APQ,
                        ConnectionSetting.EXTENSIONS);
            case AUTH ->
                Stream.concat(
                                Stream.of(ConnectionSetting.AUTH_TYPE),
                                AuthType.named(now.get(ConnectionSetting.AUTH_TYPE)).settings().stream())
                        .toList();
            case SUBSCRIPTIONS ->
                List.of(ConnectionSetting.PROTOCOL, ConnectionSetting.SOCKET_URL, ConnectionSetting.INIT_PAYLOAD);
            case CERTIFICATES ->
                List.of(
                        ConnectionSetting.AUTHORITIES,
                        ConnectionSetting.CERTIFICATE,
                        ConnectionSetting.PRIVATE_KEY,
                        ConnectionSetting.KEY_PASSWORD,
                        ConnectionSetting.INSECURE);
            case PROXY ->
                List.of(
                        ConnectionSetting.PROXY,
                        ConnectionSetting.PROXY_USER,
                        ConnectionSetting.PROXY_PASSWORD,
                        ConnectionSetting.PROXY_BYPASS);
        };
    }
}
