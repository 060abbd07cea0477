package dev.sextant.app.project.imports;

import dev.sextant.app.project.connection.AuthType;
import dev.sextant.app.project.connection.ConnectionSetting;
import dev.sextant.app.project.environments.Environment;
import dev.sextant.app.project.yaml.ValueTree;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Postman's collections, in format 2.1, and its environments. */
final class PostmanReader {
    private final ImportCollector collector;

    private PostmanReader(ImportCollector collector) {
        this.collector = collector;
    }

    static ImportCollector collection(ValueTree export) {
        ImportCollector collector =
                new ImportCollector(export.get("info", "name").text());
        new PostmanReader(collector).item(export, collector.root(), Environment.named(""));
        return collector;
    }

    static ImportCollector environment(ValueTree export) {
        ImportCollector collector = new ImportCollector("");
        for (ValueTree variable : export.get("values").items()) {
            if (ImportCollector.isEnabled(variable)) {
                collector.variable(
                        export.get("name").text(),
                        variable.get("key").text(),
                        variable.get("value"),
                        variable.get("type").text().equals("secret"));
            }
        }
        return collector;
    }

    private void item(ValueTree item, String path, Environment inherited) {
        ValueTree request = item.get("request");
        Environment connection = auth(request.get("auth").or(item.get("auth")), path, inherited);
        for (ValueTree event : item.get("event").items()) {
            String script = String.join("", event.get("script", "exec").texts());
            collector.loseIf(
                    new ValueTree(script), path, "its " + event.get("listen").text() + " script is left out");
        }
        for (ValueTree variable : item.get("variable").items()) {
            if (ImportCollector.isEnabled(variable)) {
                collector.variable(
                        variable.get("key").text(),
                        variable.get("value"),
                        variable.get("type").text().equals("secret"));
            }
        }
        for (ValueTree child : item.get("item").items()) {
            item(child, ImportCollector.under(path, child.get("name").text()), connection);
        }
        if (request.isPresent()) {
            request(request, path, connection);
        }
    }

    private void request(ValueTree request, String path, Environment inherited) {
        Environment connection = inherited.with(
                ConnectionSetting.ENDPOINT,
                request.get("url", "raw").or(request.get("url")).text());
        collector.add(
                path,
                RequestBody.inExported(request.get("body"), "raw"),
                collector.headers(path, connection, request.get("header"), "key"));
    }

    private Environment auth(ValueTree auth, String path, Environment inherited) {
        String type = auth.get("type").text();
        ValueTree values = auth.get(type);
        if (values.isList()) {
            Map<String, @Nullable Object> byKey = new HashMap<>();
            values.items()
                    .forEach(entry -> byKey.put(
                            entry.get("key").text(), entry.get("value").value()));
            values = new ValueTree(byKey);
        }
        return switch (type) {
            case "", "inherit" -> inherited;
            case "noauth" -> ImportCollector.auth(inherited, AuthType.NONE);
            case "bearer" -> ImportCollector.auth(inherited, AuthType.BEARER, ImportCollector.texts(values, "token"));
            case "basic" ->
                ImportCollector.auth(inherited, AuthType.BASIC, ImportCollector.texts(values, "username password"));
            case "apikey" ->
                ImportCollector.auth(inherited, AuthType.API_KEY, ImportCollector.texts(values, "key value in"));
            case "awsv4" ->
                ImportCollector.auth(
                        inherited,
                        AuthType.AWS,
                        ImportCollector.texts(values, "accessKey secretKey sessionToken region service"));
            case "oauth2" ->
                collector.oauth(
                        path,
                        inherited,
                        values.get("grant_type").text(),
                        ImportCollector.texts(values, "authUrl accessTokenUrl clientId clientSecret scope"));
            default -> collector.unknownAuth(path, inherited, type);
        };
    }
}
