package dev.sextant.app.project.config;

import dev.sextant.app.project.connection.ConnectionSetting;
import dev.sextant.app.project.environments.Environment;
import dev.sextant.app.project.environments.SextantYaml;
import dev.sextant.app.project.files.Globs;
import dev.sextant.app.project.files.ProjectFolder;
import dev.sextant.app.project.yaml.ValueTree;
import dev.sextant.app.project.yaml.Yaml;
import dev.sextant.client.ClientException;
import dev.sextant.client.Header;
import dev.sextant.client.text.TextFile;
import dev.sextant.core.source.Location;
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

/** Reads a graphql-config file: each endpoint of each project is an environment. */
public final class GraphQlConfig {
    private static final List<String> ENDINGS =
            List.of("ts", "cts", "mts", "js", "cjs", "mjs", "json", "yaml", "yml", "toml");
    public static final List<String> FILES = Stream.of(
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

    private static final Pattern CODE = Pattern.compile(".*\\.[cm]?[jt]s");

    /** {@code ${env:NAME}} is from version 2 of the library, which read {@code .graphqlconfig}. */
    private static final Pattern VARIABLE =
            Pattern.compile("\\$\\{(?:env:\\s*+(\\w++)\\s*+|(\\w++)(?::\\s*+(['\"]?)([^}]*?)\\3\\s*+)?)}");

    private static final List<String> PROJECT_KEYS =
            List.of("schema", "schemaPath", "documents", "include", "includes", "exclude", "excludes");

    private final String fileName;
    private final List<String> configWarnings;
    private final List<Environment> environments = new ArrayList<>();

    private GraphQlConfig(String fileName, List<String> configWarnings) {
        this.fileName = fileName;
        this.configWarnings = configWarnings;
    }

    /** Whether a folder has such a file, readable or not. */
    static boolean isIn(Path folder) {
        return FILES.stream()
                .map(folder::resolve)
                .filter(Files::isRegularFile)
                .anyMatch(file -> !file.endsWith("package.json") || hasKey(file));
    }

    static Optional<ProjectConfig> read(ProjectFolder folder) {
        List<String> configWarnings = new ArrayList<>();
        for (String name : FILES) {
            Path file = folder.root().resolve(name);
            ValueTree config =
                    Files.isRegularFile(file) ? read(folder.readable(file), name, configWarnings) : new ValueTree(null);
            if (config.isMap()) {
                return Optional.of(new GraphQlConfig(name, configWarnings).workspace(folder, config));
            }
        }
        return configWarnings.isEmpty()
                ? Optional.empty()
                : Optional.of(new ProjectConfig(folder, SextantYaml.EMPTY, false, configWarnings));
    }

    private static ValueTree read(Path file, String name, List<String> configWarnings) {
        String advice = " Write it in YAML or JSON, or add a " + SextantYaml.FILE_NAME + ".";
        if (name.endsWith(".toml")) {
            configWarnings.add(name + " is not read: Sextant does not read TOML." + advice);
            return new ValueTree(null);
        }
        String text = TextFile.read(file).text();
        if (!CODE.matcher(name).matches()) {
            ValueTree config = Yaml.readEither(new Source(file.toString(), text));
            return name.equals("package.json") ? config.get("graphql") : config;
        }
        ValueTree config = JavaScriptConfig.read(new Source(name, text));
        Optional<Location> computed =
                usedParts(config).flatMap(GraphQlConfig::computedIn).findFirst();
        computed.ifPresent(place -> configWarnings.add(place
                + ": The file is not read, since this is not a literal value, and Sextant does not execute configuration files."
                + advice));
        return computed.isPresent() ? new ValueTree(null) : config;
    }

    private static boolean hasKey(Path packageJson) {
        try {
            return read(packageJson, "package.json", new ArrayList<>()).isMap();
        } catch (ClientException noConcernOfOurs) {
            return false;
        }
    }

    /** Other tools' extensions may be as computed as they like. */
    private static Stream<ValueTree> usedParts(ValueTree config) {
        if (!config.isMap()) {
            return Stream.of(config);
        }
        ValueTree projects = config.get("projects");
        ValueTree extensions = config.get("extensions");
        return Stream.of(
                        PROJECT_KEYS.stream().map(config::get),
                        Stream.of(extensions.isMap() ? extensions.get("endpoints") : extensions),
                        projects.isMap()
                                ? projects.members().values().stream().flatMap(GraphQlConfig::usedParts)
                                : Stream.of(projects))
                .flatMap(Function.identity());
    }

    private static Stream<Location> computedIn(ValueTree value) {
        if (value.value() instanceof JavaScriptConfig.Computed computed) {
            return Stream.of(computed.place());
        }
        return (value.isList() ? value.items() : value.members().values())
                .stream().flatMap(GraphQlConfig::computedIn);
    }

    private ProjectConfig workspace(ProjectFolder folder, ValueTree config) {
        Map<String, ValueTree> written = config.get("projects").isMap()
                ? config.get("projects").members()
                : Map.of(Environment.DEFAULT_NAME, config);
        List<GraphQlProject> projects = new ArrayList<>();
        written.forEach((name, project) -> projects.add(project(name, project, written.size() > 1)));
        // One list must do for all of them once it is saved as a sextant.yaml.
        boolean takesAll =
                projects.stream().anyMatch(each -> each.patterns().stream().allMatch(Globs::excludes));
        List<String> documents = projects.stream()
                .flatMap(each -> each.patterns().stream())
                .filter(pattern -> Globs.excludes(pattern) ? projects.size() == 1 : !takesAll)
                .distinct()
                .toList();
        SextantYaml sextantYaml = SextantYaml.EMPTY.withDocuments(documents).withEnvironments(environments);
        ProjectConfig workspace = new ProjectConfig(
                folder, sextantYaml, true, configWarnings, projects.size() > 1 ? projects : List.of(), DotEnv.NONE);
        workspace.documents().matcher();
        return workspace;
    }

    private GraphQlProject project(String name, ValueTree project, boolean oneOfSeveral) {
        List<String> files = new ArrayList<>();
        Map<String, ValueTree> endpoints =
                new LinkedHashMap<>(project.get("extensions", "endpoints").members());
        pointers(project.get("schema").or(project.get("schemaPath"))).forEach((source, options) -> {
            if (!source.matches("(?is)https?://.*|\\{\\{.*")
                    || source.matches("(?is)\\{\\{.*\\.(graphqls?|gql|json)(}})?")) {
                files.add(source);
            } else if (endpoints.values().stream()
                    .noneMatch(known -> urlOf(known).equals(source))) {
                endpoints.put(
                        endpoints.containsKey(Environment.DEFAULT_NAME)
                                ? "schema " + endpoints.size()
                                : Environment.DEFAULT_NAME,
                        options.with("url", source));
            }
        });
        List<Environment> own = new ArrayList<>();
        if (endpoints.isEmpty()) {
            own.add(Environment.named(name).withSchema(files));
        }
        endpoints.forEach((endpoint, options) -> {
            String title =
                    !oneOfSeveral ? endpoint : endpoint.equals(Environment.DEFAULT_NAME) ? name : name + "/" + endpoint;
            own.add(connect(Environment.named(title), options).withSchema(files));
        });
        environments.addAll(own);
        return new GraphQlProject(
                name,
                own.stream().map(Environment::name).toList(),
                files,
                patterns(project.get("documents")),
                patterns(project.get("include").or(project.get("includes"))),
                patterns(project.get("exclude").or(project.get("excludes"))));
    }

    /** Each with its options. */
    private Map<String, ValueTree> pointers(ValueTree written) {
        Map<String, ValueTree> pointers = new LinkedHashMap<>();
        for (ValueTree pointer : written.items()) {
            (pointer.isMap() ? pointer.members() : Map.of(pointer.text(), ValueTree.EMPTY)).forEach((text, options) -> {
                if (text.contains("\n")) {
                    configWarnings.add(fileName + " has GraphQL text in place of a file's name, which is not read.");
                } else {
                    pointers.put(expand(text), options);
                }
            });
        }
        return pointers;
    }

    private List<String> patterns(ValueTree written) {
        List<String> patterns = List.copyOf(pointers(written).keySet());
        patterns.stream()
                .filter(pattern -> pattern.contains("{{env."))
                .forEach(pattern -> configWarnings.add(
                        fileName + ": environment variables are not filled in the pattern " + pattern + "."));
        return patterns;
    }

    private Environment connect(Environment environment, ValueTree endpoint) {
        List<Header> headers = endpoint.get("headers").members().entrySet().stream()
                .map(header ->
                        new Header(header.getKey(), expand(header.getValue().text())))
                .toList();
        return environment
                .with(ConnectionSetting.ENDPOINT, urlOf(endpoint))
                .with(
                        ConnectionSetting.SOCKET_URL,
                        expand(endpoint.get("subscription", "url").text()))
                .with(
                        ConnectionSetting.INIT_PAYLOAD,
                        expand(endpoint.get("subscription", "connectionParams").text()))
                .withHeaders(headers);
    }

    private String urlOf(ValueTree endpoint) {
        return expand(endpoint.isMap() ? endpoint.get("url").text() : endpoint.text());
    }

    /** Into placeholders, so that no environment variable is read before the folder is trusted. The library does it only in YAML. */
    private String expand(String text) {
        boolean yaml = !fileName.endsWith(".json") && !CODE.matcher(fileName).matches();
        return VARIABLE.matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group(1) != null
                                ? "{{env." + found.group(1) + "}}"
                                : !yaml
                                        ? found.group()
                                        : "{{env." + found.group(2)
                                                + (found.group(4) == null ? "" : ":" + found.group(4)) + "}}"));
    }
}
