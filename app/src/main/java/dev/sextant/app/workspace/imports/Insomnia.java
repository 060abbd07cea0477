package dev.sextant.app.workspace.imports;

import dev.sextant.app.workspace.connection.AuthType;
import dev.sextant.app.workspace.connection.Setting;
import dev.sextant.app.workspace.environments.Environment;
import dev.sextant.app.workspace.yaml.Tree;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Insomnia's exports: format 4, a flat list of resources, and format 5, a tree. Their requests are alike. */
final class Insomnia {
    private static final int MAX_DEPTH = 100;

    private final Harvest harvest;
    private final Map<String, List<Tree>> byParent;

    private Insomnia(Harvest harvest, List<Tree> resources) {
        this.harvest = harvest;
        byParent = new HashMap<>(resources.stream()
                .collect(Collectors.groupingBy(each -> each.get("parentId").text())));
    }

    static Harvest read(Tree export) {
        List<Tree> resources = export.get("resources").items();
        List<Tree> roots = resources.isEmpty()
                ? List.of(export)
                : resources.stream()
                        .filter(each -> each.get("_type").text().equals("workspace"))
                        .toList();
        Harvest harvest =
                new Harvest(roots.size() == 1 ? roots.get(0).get("name").text() : "Insomnia");
        Insomnia reader = new Insomnia(harvest, resources);
        for (Tree root : roots) {
            reader.group(
                    root,
                    roots.size() == 1
                            ? harvest.root()
                            : Harvest.under(harvest.root(), root.get("name").text()),
                    Environment.named(""),
                    0);
        }
        reader.byParent.values().stream()
                .flatMap(List::stream)
                .filter(each -> each.get("_type").text().equals("request"))
                .forEach(orphan -> reader.request(
                        orphan, Harvest.under(harvest.root(), orphan.get("name").text()), Environment.named("")));
        export.get("environments").items().forEach(reader::environments);
        return harvest;
    }

    /** Those of a flat list are taken out of it, so that a cycle of parents ends. */
    private List<Tree> children(Tree parent, String key) {
        String id = parent.get("_id").text();
        List<Tree> listed = id.isEmpty() ? null : byParent.remove(id);
        return listed != null
                ? listed
                : parent.get(key).or(parent.get("collection")).items();
    }

    private void group(Tree group, String path, Environment inherited, int depth) {
        Environment connection = connection(group, path, inherited);
        group.get("environment").members().forEach((name, value) -> harvest.variable(name, value, false));
        for (Tree child : depth < MAX_DEPTH ? children(group, "children") : List.<Tree>of()) {
            String below = Harvest.under(path, child.get("name").text());
            String type = child.get("_type").text();
            if (type.equals("environment")) {
                environments(child);
            } else if (child.get("url").isPresent()) {
                request(child, below, connection);
            } else if (type.isEmpty() || type.equals("request_group")) {
                group(child, below, connection, depth + 1);
            } else {
                harvest.loseIf(child.get("cookies"), below, "its cookies are left out");
            }
        }
    }

    private void environments(Tree base) {
        base.get("data").members().forEach((name, value) -> harvest.variable(name, value, false));
        for (Tree own : children(base, "subEnvironments")) {
            own.get("data")
                    .members()
                    .forEach((name, value) -> harvest.variable(own.get("name").text(), name, value, false));
        }
    }

    private void request(Tree request, String path, Environment inherited) {
        harvest.loseIf(request.get("parameters"), path, "the parameters of its URL are left out");
        harvest.add(
                path,
                RequestBody.inText(request.get("body", "text").text()),
                connection(
                        request,
                        path,
                        inherited.with(Setting.ENDPOINT, request.get("url").text())));
    }

    private Environment connection(Tree holder, String path, Environment inherited) {
        Stream.of(
                        holder.get("preRequestScript"),
                        holder.get("afterResponseScript"),
                        holder.get("scripts", "preRequest"),
                        holder.get("scripts", "afterResponse"))
                .forEach(script -> harvest.loseIf(script, path, "its scripts are left out"));
        Environment connection = auth(holder.get("authentication"), path, inherited);
        return harvest.headers(path, connection, holder.get("headers"), "name");
    }

    private Environment auth(Tree auth, String path, Environment inherited) {
        String type = auth.get("disabled").isTrue() ? "none" : auth.get("type").text();
        return switch (type) {
            case "" -> inherited;
            case "none" -> Harvest.auth(inherited, AuthType.NONE);
            case "bearer" ->
                auth.get("prefix").text().matches("|Bearer")
                        ? Harvest.auth(inherited, AuthType.BEARER, Harvest.texts(auth, "token"))
                        : harvest.header(
                                path,
                                inherited,
                                "Authorization",
                                String.join(" ", Harvest.texts(auth, "prefix token")),
                                true);
            case "basic" -> Harvest.auth(inherited, AuthType.BASIC, Harvest.texts(auth, "username password"));
            case "apikey" ->
                Harvest.auth(inherited, AuthType.API_KEY, Harvest.texts(auth, "key value"))
                        .with(Setting.KEY_IN, auth.get("addTo").text().startsWith("query") ? "query" : "");
            case "iam" ->
                Harvest.auth(
                        inherited,
                        AuthType.AWS,
                        Harvest.texts(auth, "accessKeyId secretAccessKey sessionToken region service"));
            case "oauth2" ->
                harvest.oauth(
                        path,
                        inherited,
                        auth.get("grantType").text(),
                        Harvest.texts(auth, "authorizationUrl accessTokenUrl clientId clientSecret scope audience"));
            default -> harvest.unknownAuth(path, inherited, type);
        };
    }
}
