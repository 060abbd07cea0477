package dev.sextant.app.workspace.imports;

import dev.sextant.app.workspace.connection.AuthType;
import dev.sextant.app.workspace.connection.Setting;
import dev.sextant.app.workspace.environments.Environment;
import dev.sextant.app.workspace.yaml.Tree;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Postman's collections, in format 2.1, and its environments. */
final class Postman {
    private final Harvest harvest;

    private Postman(Harvest harvest) {
        this.harvest = harvest;
    }

    static Harvest collection(Tree export) {
        Harvest harvest = new Harvest(export.get("info", "name").text());
        new Postman(harvest).item(export, harvest.root(), Environment.named(""));
        return harvest;
    }

    static Harvest environment(Tree export) {
        Harvest harvest = new Harvest("");
        for (Tree variable : export.get("values").items()) {
            if (Harvest.isEnabled(variable)) {
                harvest.variable(
                        export.get("name").text(),
                        variable.get("key").text(),
                        variable.get("value"),
                        variable.get("type").text().equals("secret"));
            }
        }
        return harvest;
    }

    private void item(Tree item, String path, Environment inherited) {
        Tree request = item.get("request");
        Environment connection = auth(request.get("auth").or(item.get("auth")), path, inherited);
        for (Tree event : item.get("event").items()) {
            String script = String.join("", event.get("script", "exec").texts());
            harvest.loseIf(new Tree(script), path, "its " + event.get("listen").text() + " script is left out");
        }
        for (Tree variable : item.get("variable").items()) {
            if (Harvest.isEnabled(variable)) {
                harvest.variable(
                        variable.get("key").text(),
                        variable.get("value"),
                        variable.get("type").text().equals("secret"));
            }
        }
        for (Tree child : item.get("item").items()) {
            item(child, Harvest.under(path, child.get("name").text()), connection);
        }
        if (request.isPresent()) {
            request(request, path, connection);
        }
    }

    private void request(Tree request, String path, Environment inherited) {
        Environment connection = inherited.with(
                Setting.ENDPOINT,
                request.get("url", "raw").or(request.get("url")).text());
        harvest.add(
                path,
                RequestBody.inExported(request.get("body"), "raw"),
                harvest.headers(path, connection, request.get("header"), "key"));
    }

    private Environment auth(Tree auth, String path, Environment inherited) {
        String type = auth.get("type").text();
        Tree values = auth.get(type);
        if (values.isList()) {
            Map<String, @Nullable Object> byKey = new HashMap<>();
            values.items()
                    .forEach(entry -> byKey.put(
                            entry.get("key").text(), entry.get("value").value()));
            values = new Tree(byKey);
        }
        return switch (type) {
            case "", "inherit" -> inherited;
            case "noauth" -> Harvest.auth(inherited, AuthType.NONE);
            case "bearer" -> Harvest.auth(inherited, AuthType.BEARER, Harvest.texts(values, "token"));
            case "basic" -> Harvest.auth(inherited, AuthType.BASIC, Harvest.texts(values, "username password"));
            case "apikey" -> Harvest.auth(inherited, AuthType.API_KEY, Harvest.texts(values, "key value in"));
            case "awsv4" ->
                Harvest.auth(
                        inherited,
                        AuthType.AWS,
                        Harvest.texts(values, "accessKey secretKey sessionToken region service"));
            case "oauth2" ->
                harvest.oauth(
                        path,
                        inherited,
                        values.get("grant_type").text(),
                        Harvest.texts(values, "authUrl accessTokenUrl clientId clientSecret scope"));
            default -> harvest.unknownAuth(path, inherited, type);
        };
    }
}
