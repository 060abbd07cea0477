package dev.sextant.app.project.imports;

import dev.sextant.app.project.connection.AuthType;
import dev.sextant.app.project.connection.ConnectionSetting;
import dev.sextant.app.project.environments.Environment;
import dev.sextant.app.project.yaml.ValueTree;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Insomnia's exports: format 4, a flat list of resources, and format 5, a tree. Their requests are alike. */
final class InsomniaReader {
    private static final int MAX_DEPTH = 100;

    private final ImportCollector collector;
    private final Map<String, List<ValueTree>> byParent;

    private InsomniaReader(ImportCollector collector, List<ValueTree> resources) {
        this.collector = collector;
        byParent = new HashMap<>(resources.stream()
                .collect(Collectors.groupingBy(each -> each.get("parentId").text())));
    }

    static ImportCollector read(ValueTree export) {
        List<ValueTree> resources = export.get("resources").items();
        List<ValueTree> roots = resources.isEmpty()
                ? List.of(export)
                : resources.stream()
                        .filter(each -> each.get("_type").text().equals("workspace"))
                        .toList();
        ImportCollector collector =
                new ImportCollector(roots.size() == 1 ? roots.get(0).get("name").text() : "Insomnia");
        InsomniaReader reader = new InsomniaReader(collector, resources);
        for (ValueTree root : roots) {
            reader.group(
                    root,
                    roots.size() == 1
                            ? collector.root()
                            : ImportCollector.under(
                                    collector.root(), root.get("name").text()),
                    Environment.named(""),
                    0);
        }
        reader.byParent.values().stream()
                .flatMap(List::stream)
                .filter(each -> each.get("_type").text().equals("request"))
                .forEach(orphan -> reader.request(
                        orphan,
                        ImportCollector.under(
                                collector.root(), orphan.get("name").text()),
                        Environment.named("")));
        export.get("environments").items().forEach(reader::environments);
        return collector;
    }

    /** Those of a flat list are taken out of it, so that a cycle of parents ends. */
    private List<ValueTree> children(ValueTree parent, String key) {
        String id = parent.get("_id").text();
        List<ValueTree> listed = id.isEmpty() ? null : byParent.remove(id);
        return listed != null
                ? listed
                : parent.get(key).or(parent.get("collection")).items();
    }

    private void group(ValueTree group, String path, Environment inherited, int depth) {
        Environment connection = connection(group, path, inherited);
        group.get("environment").members().forEach((name, value) -> collector.variable(name, value, false));
        for (ValueTree child : depth < MAX_DEPTH ? children(group, "children") : List.<ValueTree>of()) {
            String below = ImportCollector.under(path, child.get("name").text());
            String type = child.get("_type").text();
            if (type.equals("environment")) {
                environments(child);
            } else if (child.get("url").isPresent()) {
                request(child, below, connection);
            } else if (type.isEmpty() || type.equals("request_group")) {
                group(child, below, connection, depth + 1);
            } else {
                collector.loseIf(child.get("cookies"), below, "its cookies are left out");
            }
        }
    }

    private void environments(ValueTree base) {
        base.get("data").members().forEach((name, value) -> collector.variable(name, value, false));
        for (ValueTree own : children(base, "subEnvironments")) {
            own.get("data")
                    .members()
                    .forEach((name, value) -> collector.variable(own.get("name").text(), name, value, false));
        }
    }

    private void request(ValueTree request, String path, Environment inherited) {
        collector.loseIf(request.get("parameters"), path, "the parameters of its URL are left out");
        collector.add(
                path,
                RequestBody.inText(request.get("body", "text").text()),
                connection(
                        request,
                        path,
                        inherited.with(
                                ConnectionSetting.ENDPOINT, request.get("url").text())));
    }

    private Environment connection(ValueTree holder, String path, Environment inherited) {
        Stream.of(
                        holder.get("preRequestScript"),
                        holder.get("afterResponseScript"),
                        holder.get("scripts", "preRequest"),
                        holder.get("scripts", "afterResponse"))
                .forEach(script -> collector.loseIf(script, path, "its scripts are left out"));
        Environment connection = auth(holder.get("authentication"), path, inherited);
        return collector.headers(path, connection, holder.get("headers"), "name");
    }

    private Environment auth(ValueTree auth, String path, Environment inherited) {
        String type = auth.get("disabled").isTrue() ? "none" : auth.get("type").text();
        return switch (type) {
            case "" -> inherited;
            case "none" -> ImportCollector.auth(inherited, AuthType.NONE);
            case "bearer" ->
                auth.get("prefix").text().matches("|Bearer")
                        ? ImportCollector.auth(inherited, AuthType.BEARER, ImportCollector.texts(auth, "token"))
                        : collector.header(
                                path,
                                inherited,
                                "Authorization",
                                String.join(" ", ImportCollector.texts(auth, "prefix token")),
                                true);
            case "basic" ->
                ImportCollector.auth(inherited, AuthType.BASIC, ImportCollector.texts(auth, "username password"));
            case "apikey" ->
                ImportCollector.auth(inherited, AuthType.API_KEY, ImportCollector.texts(auth, "key value"))
                        .with(ConnectionSetting.KEY_IN, auth.get("addTo").text().startsWith("query") ? "query" : "");
            case "iam" ->
                ImportCollector.auth(
                        inherited,
                        AuthType.AWS,
                        ImportCollector.texts(auth, "accessKeyId secretAccessKey sessionToken region service"));
            case "oauth2" ->
                collector.oauth(
                        path,
                        inherited,
                        auth.get("grantType").text(),
                        ImportCollector.texts(
                                auth, "authorizationUrl accessTokenUrl clientId clientSecret scope audience"));
            default -> collector.unknownAuth(path, inherited, type);
        };
    }
}
