package dev.sextant.app.workspace.imports;

import dev.sextant.app.workspace.connection.AuthType;
import dev.sextant.app.workspace.connection.Setting;
import dev.sextant.app.workspace.environments.Environment;
import dev.sextant.app.workspace.yaml.Tree;
import java.util.List;
import java.util.stream.Stream;

/** Altair's exports: of one window, and of a collection of them. */
final class Altair {
    private final Harvest harvest;

    private Altair(Harvest harvest) {
        this.harvest = harvest;
    }

    static Harvest read(Tree export) {
        boolean window = export.get("type").text().equals("window");
        Harvest harvest = new Harvest(window ? "Altair" : export.get("title").text());
        new Altair(harvest)
                .collection(
                        window ? Tree.EMPTY.with("queries", export.value()) : export,
                        harvest.root(),
                        Environment.named(""));
        return harvest;
    }

    private void collection(Tree collection, String path, Environment inherited) {
        Environment connection = withHeaders(collection, path, inherited);
        collection.get("variables").members().forEach((name, value) -> harvest.variable(name, value, false));
        for (Tree window : collection.get("queries").items()) {
            window(window, Harvest.under(path, window.get("windowName").text()), connection);
        }
        for (Tree inner : collection.get("collections").items()) {
            collection(inner, Harvest.under(path, inner.get("title").text()), connection);
        }
    }

    private void window(Tree window, String path, Environment inherited) {
        String payload = window.get("subscriptionConnectionParams").text();
        Environment connection = withHeaders(
                        window,
                        path,
                        inherited.with(Setting.ENDPOINT, window.get("apiUrl").text()))
                .with(Setting.SOCKET_URL, window.get("subscriptionUrl").text())
                .with(Setting.INIT_PAYLOAD, payload.strip().matches("\\{\\s*}") ? "" : payload);
        Tree auth = window.get("authorizationData");
        String type = window.get("authorizationType").text();
        connection = switch (type) {
            case "", "none" -> connection;
            case "bearer" -> Harvest.auth(connection, AuthType.BEARER, Harvest.texts(auth, "token"));
            case "basic" -> Harvest.auth(connection, AuthType.BASIC, Harvest.texts(auth, "username password"));
            default -> harvest.unknownAuth(path, connection, type);
        };
        harvest.add(
                path,
                List.of(RequestBody.of(
                        window.get("query").text(), window.get("variables").text())),
                connection);
    }

    private Environment withHeaders(Tree holder, String path, Environment inherited) {
        Stream.of(
                        holder.get("preRequestScript"),
                        holder.get("postRequestScript"),
                        holder.get("preRequest", "script"),
                        holder.get("postRequest", "script"))
                .forEach(script -> harvest.loseIf(script, path, "its scripts are left out"));
        return harvest.headers(path, inherited, holder.get("headers"), "key");
    }
}
