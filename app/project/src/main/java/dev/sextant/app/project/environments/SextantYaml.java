package dev.sextant.app.project.environments;

import dev.sextant.app.project.files.Globs;
import dev.sextant.app.project.yaml.TreeChange;
import dev.sextant.app.project.yaml.ValueTree;
import dev.sextant.app.project.yaml.Yaml;
import dev.sextant.client.ClientException;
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
    static final String ENVIRONMENTS = "environments";
    static final String DEFAULTS = "defaults";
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
        if (tree.get(ENVIRONMENTS).isPresent() && !tree.get(ENVIRONMENTS).isMap()) {
            throw error(source, List.of(ENVIRONMENTS), SettingsCheck.notAMap("\"" + ENVIRONMENTS + "\""));
        }
        SettingsCheck.ofDefaults(
                new SettingsLayer(DEFAULTS, sextantYaml.defaults(), Optional.empty(), () -> source, List.of(DEFAULTS)));
        sextantYaml.layersIn(source).forEach(SettingsCheck::values);
        sextantYaml.documents().matcher();
        return sextantYaml;
    }

    /** A warning for each key of an environment that looks misspelt. The source is the one that was read. */
    public List<String> warnings(Source source) {
        return layersIn(source)
                .flatMap(layer -> SettingsCheck.misspeltKeys(layer).stream())
                .toList();
    }

    /** The settings that all environments share. */
    public ValueTree defaults() {
        return tree.get(DEFAULTS).or(ValueTree.EMPTY);
    }

    /** An environment with what it takes from the defaults. */
    public Environment withDefaults(Environment environment) {
        return new Environment(environment.name(), defaults()).overriddenBy(environment.tree());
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

    private Stream<SettingsLayer> layersIn(Source source) {
        return environments().stream()
                .map(each -> new SettingsLayer(
                        each.name(), each.tree(), Optional.empty(), () -> source, List.of(ENVIRONMENTS, each.name())));
    }

    private static ClientException error(Source source, List<String> path, String message) {
        return ClientException.invalidInput(Yaml.locate(source, path) + ": " + message, "");
    }
}
