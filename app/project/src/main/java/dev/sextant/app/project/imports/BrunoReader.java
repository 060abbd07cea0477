package dev.sextant.app.project.imports;

import dev.sextant.app.project.connection.AuthType;
import dev.sextant.app.project.connection.ConnectionSetting;
import dev.sextant.app.project.environments.Environment;
import dev.sextant.app.project.yaml.ValueTree;
import java.util.stream.Stream;

/** Bruno's collections, in the shape of its JSON export. */
final class BrunoReader {
    private final ImportCollector collector;

    private BrunoReader(ImportCollector collector) {
        this.collector = collector;
    }

    static ImportCollector read(ValueTree export) {
        ImportCollector collector = new ImportCollector(export.get("name").text());
        new BrunoReader(collector).item(export, collector.root(), Environment.named(""));
        for (ValueTree environment : export.get("environments").items()) {
            enabled(environment.get("variables"))
                    .forEach(variable -> collector.variable(
                            environment.get("name").text(),
                            variable.get("name").text(),
                            variable.get("value"),
                            variable.get("secret").isTrue()));
        }
        return collector;
    }

    private void item(ValueTree item, String path, Environment inherited) {
        ValueTree request = item.get("request").or(item.get("root", "request"));
        Environment connection =
                collector.headers(path, auth(request.get("auth"), path, inherited), request.get("headers"), "name");
        enabled(request.get("vars", "req"))
                .forEach(variable -> collector.variable(variable.get("name").text(), variable.get("value"), false));
        Stream.of(
                        request.get("script", "req"),
                        request.get("script", "res"),
                        request.get("tests"),
                        request.get("assertions"))
                .forEach(script -> collector.loseIf(script, path, "its scripts and tests are left out"));
        collector.loseIf(
                request.get("vars", "res"),
                path,
                "the variables that it sets from the response are left out; add captures for them");
        for (ValueTree child : item.get("items").items()) {
            item(child, ImportCollector.under(path, child.get("name").text()), connection);
        }
        if (item.get("request").isPresent()) {
            collector.add(
                    path,
                    RequestBody.inExported(request.get("body"), "json"),
                    connection.with(
                            ConnectionSetting.ENDPOINT, request.get("url").text()));
        }
    }

    private Environment auth(ValueTree auth, String path, Environment inherited) {
        String mode = auth.get("mode").text();
        ValueTree values = auth.get(mode);
        return switch (mode) {
            case "", "inherit" -> inherited;
            case "none" -> ImportCollector.auth(inherited, AuthType.NONE);
            case "bearer" -> ImportCollector.auth(inherited, AuthType.BEARER, ImportCollector.texts(values, "token"));
            case "basic" ->
                ImportCollector.auth(inherited, AuthType.BASIC, ImportCollector.texts(values, "username password"));
            case "apikey" ->
                ImportCollector.auth(inherited, AuthType.API_KEY, ImportCollector.texts(values, "key value"))
                        .with(
                                ConnectionSetting.KEY_IN,
                                values.get("placement").text().startsWith("query") ? "query" : "");
            case "awsv4" ->
                ImportCollector.auth(
                        inherited,
                        AuthType.AWS,
                        ImportCollector.texts(values, "accessKeyId secretAccessKey sessionToken region service"));
            case "oauth2" ->
                collector.oauth(
                        path,
                        inherited,
                        values.get("grantType").text(),
                        ImportCollector.texts(values, "authorizationUrl accessTokenUrl clientId clientSecret scope"));
            default -> collector.unknownAuth(path, inherited, mode);
        };
    }

    private static Stream<ValueTree> enabled(ValueTree list) {
        return list.items().stream().filter(ImportCollector::isEnabled);
    }
}
