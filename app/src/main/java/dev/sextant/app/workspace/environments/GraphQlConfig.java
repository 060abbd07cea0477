package dev.sextant.app.workspace.environments;

import dev.sextant.app.workspace.connection.Setting;
import dev.sextant.app.workspace.files.Folder;
import dev.sextant.app.workspace.yaml.Tree;
import dev.sextant.app.workspace.yaml.Yaml;
import dev.sextant.client.Header;
import dev.sextant.client.text.TextFile;
import dev.sextant.core.source.Source;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a graphql-config file as a workspace: each endpoint of each project is an environment. */
final class GraphQlConfig {
    private static final List<String> ENDINGS =
            List.of("ts", "cts", "mts", "js", "cjs", "mjs", "json", "yaml", "yml", "toml");
    static final List<String> FILES = Stream.of(
                    ENDINGS.stream().map(ending -> "graphql.config." + ending),
                    Stream.of(".graphqlrc"),
                    ENDINGS.stream().map(ending -> ".graphqlrc." + ending),
                    Stream.of(
                            "package.json",
                            ".graphqlconfig",
                            ".graphqlconfig.json",
                            ".graphqlconfig.yaml",
                            ".graphqlconfig.yml"))
            .flatMap(Function.identity())
            .toList();
    private static final Pattern UNREADABLE = Pattern.compile(".*\\.([cm]?[jt]s|toml)");
    private static final Pattern PROCESS_VARIABLE = Pattern.compile("\\$\\{(\\w++)(?::\"?([^}\"]*+)\"?)?}");

    private final boolean expands;
    private final List<Environment> environments = new ArrayList<>();
    private final List<String> documents = new ArrayList<>();

    private GraphQlConfig(boolean expands) {
        this.expands = expands;
    }

    static Optional<Workspace> read(Folder folder) {
        List<String> remarks = new ArrayList<>();
        for (String name : FILES) {
            Path file = folder.root().resolve(name);
            if (!Files.isRegularFile(file)) {
                continue;
            }
            if (UNREADABLE.matcher(name).matches()) {
                remarks.add(name + " is not read: Sextant reads graphql-config as JSON and as YAML only.");
                continue;
            }
            Tree config = Yaml.readEither(new Source(
                    file.toString(), TextFile.read(folder.readable(file)).text()));
            config = name.equals("package.json") ? config.get("graphql") : config;
            if (config.isMap()) {
                return Optional.of(new Workspace(
                        folder, new GraphQlConfig(!name.endsWith(".json")).manifest(config), true, remarks));
            }
        }
        return remarks.isEmpty()
                ? Optional.empty()
                : Optional.of(new Workspace(folder, Manifest.EMPTY, false, remarks));
    }

    private Manifest manifest(Tree config) {
        Map<String, Tree> projects =
                config.get("projects").isMap() ? config.get("projects").members() : Map.of(Workspace.DEFAULT, config);
        boolean named = true;
        for (Map.Entry<String, Tree> project : projects.entrySet()) {
            addEnvironments(project.getKey(), project.getValue(), projects.size() > 1);
            named &= addDocuments(project.getValue());
        }
        if (!named) {
            documents.removeIf(pattern -> !pattern.startsWith("!"));
        }
        Manifest manifest = Manifest.EMPTY
                .withDocuments(documents.stream().distinct().toList())
                .withEnvironments(environments);
        manifest.documents().matcher();
        return manifest;
    }

    private boolean addDocuments(Tree project) {
        List<String> included = Stream.of("documents", "include", "includes")
                .flatMap(key -> project.get(key).texts().stream())
                .toList();
        documents.addAll(included);
        Stream.of("exclude", "excludes")
                .flatMap(key -> project.get(key).texts().stream())
                .forEach(pattern -> documents.add("!" + pattern));
        return included.stream().anyMatch(pattern -> !pattern.startsWith("!"));
    }

    private void addEnvironments(String name, Tree project, boolean oneOfSeveral) {
        List<String> files = new ArrayList<>();
        Map<String, Tree> endpoints =
                new LinkedHashMap<>(project.get("extensions", "endpoints").members());
        for (Tree pointer : project.get("schema").or(project.get("schemaPath")).items()) {
            Map<String, Tree> sources = pointer.isMap() ? pointer.members() : Map.of(pointer.text(), Tree.EMPTY);
            sources.forEach((source, options) -> {
                if (!source.matches("(?is)https?://.*|\\$\\{.*")
                        || source.matches("(?is)\\$\\{.*\\.(graphqls?|gql|json)}?")) {
                    files.add(expand(source));
                } else if (endpoints.values().stream()
                        .noneMatch(known -> known.get("url").text().equals(source))) {
                    endpoints.put(
                            endpoints.containsKey(Workspace.DEFAULT) ? "schema " + endpoints.size() : Workspace.DEFAULT,
                            options.with("url", source));
                }
            });
        }
        if (endpoints.isEmpty()) {
            environments.add(Environment.named(name).withSchema(files));
        }
        endpoints.forEach((endpoint, options) -> {
            String title = !oneOfSeveral ? endpoint : endpoint.equals(Workspace.DEFAULT) ? name : name + "/" + endpoint;
            environments.add(connect(Environment.named(title), options).withSchema(files));
        });
    }

    private Environment connect(Environment environment, Tree endpoint) {
        List<Header> headers = endpoint.get("headers").members().entrySet().stream()
                .map(header ->
                        new Header(header.getKey(), expand(header.getValue().text())))
                .toList();
        return environment
                .with(
                        Setting.ENDPOINT,
                        expand(endpoint.isMap() ? endpoint.get("url").text() : endpoint.text()))
                .with(
                        Setting.SOCKET_URL,
                        expand(endpoint.get("subscription", "url").text()))
                .with(
                        Setting.INIT_PAYLOAD,
                        expand(endpoint.get("subscription", "connectionParams").text()))
                .withHeaders(headers);
    }

    /** Into placeholders, so that nothing is read from the process before the folder is trusted. */
    private String expand(String text) {
        return !expands
                ? text
                : PROCESS_VARIABLE
                        .matcher(text)
                        .replaceAll(found -> Matcher.quoteReplacement("{{env." + found.group(1)
                                + (found.group(2) == null ? "" : ":" + found.group(2)) + "}}"));
    }
}
