package dev.sextant.app.project.imports;

import dev.sextant.app.project.connection.AuthType;
import dev.sextant.app.project.connection.ConnectionSetting;
import dev.sextant.app.project.environments.Environment;
import dev.sextant.app.project.yaml.ValueTree;
import java.util.List;
import java.util.stream.Stream;

/** Altair's exports: of one window, and of a collection of them. */
final class AltairReader {
    private final ImportCollector collector;

    private AltairReader(ImportCollector collector) {
        this.collector = collector;
    }

    static ImportCollector read(ValueTree export) {
        boolean window = export.get("type").text().equals("window");
        ImportCollector collector =
                new ImportCollector(window ? "Altair" : export.get("title").text());
        new AltairReader(collector)
                .collection(
                        window ? ValueTree.EMPTY.with("queries", export.value()) : export,
                        collector.root(),
                        Environment.named(""));
        return collector;
    }

    private void collection(ValueTree collection, String path, Environment inherited) {
        Environment connection = withHeaders(collection, path, inherited);
        collection.get("variables").members().forEach((name, value) -> collector.variable(name, value, false));
        for (ValueTree window : collection.get("queries").items()) {
            window(window, ImportCollector.under(path, window.get("windowName").text()), connection);
        }
        for (ValueTree inner : collection.get("collections").items()) {
            collection(inner, ImportCollector.under(path, inner.get("title").text()), connection);
        }
    }

    private void window(ValueTree window, String path, Environment inherited) {
        String payload = window.get("subscriptionConnectionParams").text();
        Environment connection = withHeaders(
                        window,
                        path,
                        inherited.with(
                                ConnectionSetting.ENDPOINT, window.get("apiUrl").text()))
                .with(
                        ConnectionSetting.SOCKET_URL,
                        window.get("subscriptionUrl").text())
                .with(ConnectionSetting.INIT_PAYLOAD, payload.strip().matches("\\{\\s*}") ? "" : payload);
        ValueTree auth = window.get("authorizationData");
        String type = window.get("authorizationType").text();
        connection = switch (type) {
            case "", "none" -> connection;
            case "bearer" -> ImportCollector.auth(connection, AuthType.BEARER, ImportCollector.texts(auth, "token"));
            case "basic" ->
                ImportCollector.auth(connection, AuthType.BASIC, ImportCollector.texts(auth, "username password"));
            default -> collector.unknownAuth(path, connection, type);
        };
        collector.add(
                path,
                List.of(RequestBody.of(
                        window.get("query").text(), window.get("variables").text())),
                connection);
    }

    private Environment withHeaders(ValueTree holder, String path, Environment inherited) {
        Stream.of(
                        holder.get("preRequestScript"),
                        holder.get("postRequestScript"),
                        holder.get("preRequest", "script"),
                        holder.get("postRequest", "script"))
                .forEach(script -> collector.loseIf(script, path, "its scripts are left out"));
        return collector.headers(path, inherited, holder.get("headers"), "key");
    }
}
