package dev.sextant.app.workspace.imports;

import dev.sextant.app.workspace.connection.AuthType;
import dev.sextant.app.workspace.connection.Setting;
import dev.sextant.app.workspace.environments.Environment;
import dev.sextant.app.workspace.yaml.Tree;
import java.util.stream.Stream;

/** Bruno's collections, in the shape of its JSON export. */
final class Bruno {
    private final Harvest harvest;

    private Bruno(Harvest harvest) {
        this.harvest = harvest;
    }

    static Harvest read(Tree export) {
        Harvest harvest = new Harvest(export.get("name").text());
        new Bruno(harvest).item(export, harvest.root(), Environment.named(""));
        for (Tree environment : export.get("environments").items()) {
            enabled(environment.get("variables"))
                    .forEach(variable -> harvest.variable(
                            environment.get("name").text(),
                            variable.get("name").text(),
                            variable.get("value"),
                            variable.get("secret").isTrue()));
        }
        return harvest;
    }

    private void item(Tree item, String path, Environment inherited) {
        Tree request = item.get("request").or(item.get("root", "request"));
        Environment connection =
                harvest.headers(path, auth(request.get("auth"), path, inherited), request.get("headers"), "name");
        enabled(request.get("vars", "req"))
                .forEach(variable -> harvest.variable(variable.get("name").text(), variable.get("value"), false));
        Stream.of(
                        request.get("script", "req"),
                        request.get("script", "res"),
                        request.get("tests"),
                        request.get("assertions"))
                .forEach(script -> harvest.loseIf(script, path, "its scripts and tests are left out"));
        harvest.loseIf(
                request.get("vars", "res"),
                path,
                "the variables that it sets from the response are left out; add captures for them");
        for (Tree child : item.get("items").items()) {
            item(child, Harvest.under(path, child.get("name").text()), connection);
        }
        if (item.get("request").isPresent()) {
            harvest.add(
                    path,
                    RequestBody.inExported(request.get("body"), "json"),
                    connection.with(Setting.ENDPOINT, request.get("url").text()));
        }
    }

    private Environment auth(Tree auth, String path, Environment inherited) {
        String mode = auth.get("mode").text();
        Tree values = auth.get(mode);
        return switch (mode) {
            case "", "inherit" -> inherited;
            case "none" -> Harvest.auth(inherited, AuthType.NONE);
            case "bearer" -> Harvest.auth(inherited, AuthType.BEARER, Harvest.texts(values, "token"));
            case "basic" -> Harvest.auth(inherited, AuthType.BASIC, Harvest.texts(values, "username password"));
            case "apikey" ->
                Harvest.auth(inherited, AuthType.API_KEY, Harvest.texts(values, "key value"))
                        .with(Setting.KEY_IN, values.get("placement").text().startsWith("query") ? "query" : "");
            case "awsv4" ->
                Harvest.auth(
                        inherited,
                        AuthType.AWS,
                        Harvest.texts(values, "accessKeyId secretAccessKey sessionToken region service"));
            case "oauth2" ->
                harvest.oauth(
                        path,
                        inherited,
                        values.get("grantType").text(),
                        Harvest.texts(values, "authorizationUrl accessTokenUrl clientId clientSecret scope"));
            default -> harvest.unknownAuth(path, inherited, mode);
        };
    }

    private static Stream<Tree> enabled(Tree list) {
        return list.items().stream().filter(Harvest::isEnabled);
    }
}
