package dev.sextant.app.desktop.server;

import dev.sextant.app.workspace.connection.AuthType;
import dev.sextant.app.workspace.connection.ConnectionSettings;
import dev.sextant.app.workspace.connection.Setting;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The pages of the connection panel. */
enum Section {
    SERVER,
    AUTH,
    SUBSCRIPTIONS,
    CERTIFICATES,
    PROXY;

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The settings to show, which for authentication depend on its type. */
    List<Setting> settings(ConnectionSettings now) {
        return switch (this) {
            case SERVER -> List.of(Setting.ENDPOINT, Setting.TIMEOUT, Setting.GET, Setting.APQ, Setting.EXTENSIONS);
            case AUTH ->
                Stream.concat(
                                Stream.of(Setting.AUTH_TYPE),
                                AuthType.named(now.get(Setting.AUTH_TYPE)).settings().stream())
                        .toList();
            case SUBSCRIPTIONS -> List.of(Setting.PROTOCOL, Setting.SOCKET_URL, Setting.INIT_PAYLOAD);
            case CERTIFICATES ->
                List.of(
                        Setting.AUTHORITIES,
                        Setting.CERTIFICATE,
                        Setting.PRIVATE_KEY,
                        Setting.KEY_PASSWORD,
                        Setting.INSECURE);
            case PROXY -> List.of(Setting.PROXY, Setting.PROXY_USER, Setting.PROXY_PASSWORD, Setting.PROXY_BYPASS);
        };
    }
}
