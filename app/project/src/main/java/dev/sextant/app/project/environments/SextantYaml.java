package dev.sextant.app.project.environments;

import dev.sextant.app.project.connection.ConnectionSetting;
import dev.sextant.app.project.files.Globs;
import dev.sextant.app.project.yaml.TreeChange;
import dev.sextant.app.project.yaml.ValueTree;
import dev.sextant.app.project.yaml.Yaml;
import dev.sextant.client.ClientException;
import dev.sextant.client.jsonpath.JsonPath;
import dev.sextant.core.source.Source;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What {@code sextant.yaml} says. Immutable. */
public record SextantYaml(ValueTree tree) {
    public static final String FILE_NAME = "sextant.yaml";

    private static final int VERSION = 1;
    private static final String ENVIRONMENTS = "environments";
    private static final String DOCUMENTS = "documents";

    public static final SextantYaml EMPTY = new SextantYaml(ValueTree.EMPTY.with("version", VERSION));

    /** Refuses, naming the location, whatever could not be used; and a file of a newer Sextant. */
    public static SextantYaml read(Source source) {
        ValueTree tree = Yaml.read(source).or(ValueTree.EMPTY);
        if (!tree.isMap()) {
            throw error(source, List.of(), "Expected the keys \"version\" and \"environments\".");
        }
        String version = tree.get("version").or(new ValueTree(VERSION)).text();
        if (!version.matches("[1-9]\\d*")) {
            throw error(source, List.of("version"), "The version must be a whole number, such as " + VERSION + ".");
        }
        if (!version.equals(Integer.toString(VERSION))) {
            throw ClientException.invalidInput(
                    "%s was written by a newer Sextant, in format %s; this one reads format %s."
                            .formatted(source, version, VERSION),
                    "It is left as it is. Update Sextant to use it.");
        }
        SextantYaml sextantYaml = new SextantYaml(tree);
        requireMap(source, tree, List.of(ENVIRONMENTS));
        sextantYaml.environments().forEach(environment -> check(source, tree, environment));
        sextantYaml.documents().matcher();
        return sextantYaml;
    }

    public List<Environment> environments() {
        return tree.get(ENVIRONMENTS).members().entrySet().stream()
                .map(entry -> new Environment(entry.getKey(), entry.getValue().or(ValueTree.EMPTY)))
                .toList();
    }

    public Optional<Environment> environment(String name) {
        return environments().stream().filter(each -> each.name().equals(name)).findFirst();
    }

    /** With an environment added, or in place of the one of its name. */
    public SextantYaml with(Environment environment) {
        return environment(environment.name()).filter(environment::equals).isPresent()
                ? this
                : new SextantYaml(tree.with(
                        List.of(ENVIRONMENTS, environment.name()),
                        environment.tree().value()));
    }

    public SextantYaml withEnvironments(List<Environment> environments) {
        if (environments.equals(environments())) {
            return this;
        }
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        environments.forEach(each -> members.put(each.name(), each.tree().value()));
        return new SextantYaml(tree.with(ENVIRONMENTS, members));
    }

    /** Which files hold the workspace's operations. */
    public Globs documents() {
        return Globs.of(tree.get(DOCUMENTS).texts());
    }

    public SextantYaml withDocuments(List<String> patterns) {
        return patterns.isEmpty() ? this : new SextantYaml(tree.with(DOCUMENTS, patterns));
    }

    public List<TreeChange> changesFrom(SextantYaml base) {
        return TreeChange.between(base.tree, tree);
    }

    public SextantYaml after(List<TreeChange> changes) {
        return new SextantYaml(TreeChange.apply(changes, tree));
    }

    private static void check(Source source, ValueTree tree, Environment environment) {
        requireMap(source, tree, List.of(ENVIRONMENTS, environment.name()));
        Stream.concat(
                        Stream.of(
                                Environment.HEADERS,
                                Environment.DISABLED_HEADERS,
                                Environment.VARIABLES,
                                Environment.CAPTURES),
                        Stream.of(ConnectionSetting.values())
                                .map(Environment::pathOf)
                                .filter(path -> path.size() > 1)
                                .map(path -> path.get(0)))
                .distinct()
                .forEach(key -> requireMap(source, tree, List.of(ENVIRONMENTS, environment.name(), key)));
        // Taken for false, "yes" would silently switch the question before a mutation off.
        if (!environment.tree().get("production").text().matches("(?i)true|false|")) {
            throw error(
                    source,
                    List.of(ENVIRONMENTS, environment.name(), "production"),
                    "\"production\" must be true or false.");
        }
        Map<String, Runnable> readers = Map.of(
                Environment.HEADERS, environment::settings,
                Environment.DISABLED_HEADERS, environment::disabledHeaders,
                Environment.CAPTURES, () -> environment.captures().values().forEach(JsonPath::parse));
        readers.forEach((key, reader) -> {
            try {
                reader.run();
            } catch (ClientException e) {
                throw error(source, List.of(ENVIRONMENTS, environment.name(), key), e.describe());
            }
        });
    }

    private static void requireMap(Source source, ValueTree tree, List<String> path) {
        if (tree.get(path).isPresent() && !tree.get(path).isMap()) {
            throw error(
                    source, path, "\"" + path.get(path.size() - 1) + "\" must hold lines of the form \"name: value\".");
        }
    }

    private static ClientException error(Source source, List<String> path, String message) {
        return ClientException.invalidInput(Yaml.locate(source, path) + ": " + message, "");
    }
}
