package dev.sextant.app.project.environments;

import dev.sextant.app.project.files.OperationDocument;
import dev.sextant.app.project.files.ProjectFolder;
import dev.sextant.app.project.yaml.ValueTree;
import dev.sextant.app.project.yaml.Yaml;
import dev.sextant.client.ClientException;
import dev.sextant.client.Header;
import dev.sextant.client.text.TextFile;
import dev.sextant.core.source.Source;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * All the settings that apply to a request, from the outermost to the nearest: the defaults, the environment, the folders and the operation.
 *
 * @param name that of the environment
 */
public record RequestSettings(String name, List<SettingsLayer> layers) {
    public static final String BEFORE = "before";
    public static final String AFTER = "after";

    /** The origin of an operation's own settings. */
    public static final String OWN = "this operation";

    private static final int ENVIRONMENT_LEVEL = 1;

    /** Settings that can send a request, or a credential, to another place. */
    private static final Pattern REROUTING = Pattern.compile("(?i).*(endpoint|url)|variables|proxy|tls");

    /** A file that a key names, and the level that has the key. */
    public record NamedFile(Path path, SettingsLayer layer, String key) {
        public ClientException error(String message, String advice) {
            return layer.error(List.of(key), message, advice);
        }
    }

    /** A header, and the level that sets it. */
    public record OriginHeader(Header header, String origin) {}

    /** An environment as it is now, under the defaults of a {@code sextant.yaml}. */
    public static RequestSettings of(SextantYaml sextantYaml, Environment environment, Optional<ProjectFolder> folder) {
        Optional<Path> file = folder.map(open -> open.root().resolve(SextantYaml.FILE_NAME));
        Supplier<Source> source = () -> new Source(
                SextantYaml.FILE_NAME,
                file.filter(Files::exists)
                        .map(TextFile::read)
                        .map(TextFile::text)
                        .orElse(""));
        return new RequestSettings(
                environment.name(),
                List.of(
                        new SettingsLayer(
                                SextantYaml.DEFAULTS,
                                sextantYaml.defaults(),
                                file,
                                source,
                                List.of(SextantYaml.DEFAULTS)),
                        new SettingsLayer(
                                environment.name(),
                                environment.tree(),
                                file,
                                source,
                                List.of(SextantYaml.ENVIRONMENTS, environment.name()))));
    }

    /**
     * These, with the settings of an operation's folders and its own. It reads their files.
     *
     * @param own the YAML of the operation's settings, in place of that in its file
     */
    public RequestSettings forOperation(
            Optional<ProjectFolder> project, Optional<Path> operation, Optional<String> own) {
        List<SettingsLayer> all = new ArrayList<>(operation
                .map(Path::getParent)
                .map(parent -> forFolder(project, parent))
                .orElse(this)
                .layers);
        Optional<Path> file = operation.map(OperationDocument::settingsFile);
        Optional<ProjectFolder> holder = project.filter(
                open -> file.filter(each -> each.startsWith(open.root())).isPresent());
        String label = file.map(each -> holder.map(open -> open.nameOf(each)).orElse(each.toString()))
                .orElse("Request settings");
        String text = own.orElseGet(() -> file.map(each -> read(holder, each)).orElse(""));
        if (!text.isBlank()) {
            SettingsLayer layer = SettingsLayer.parse(OWN, file, new Source(label, text));
            if (file.isPresent() && holder.isEmpty()) {
                refuseRerouting(layer);
            }
            all.add(layer);
        }
        return new RequestSettings(name, all);
    }

    /** These, with the settings of each folder from the project's root down to one. */
    public RequestSettings forFolder(Optional<ProjectFolder> project, Path innermost) {
        List<SettingsLayer> all = new ArrayList<>(layers);
        for (Path folder = innermost;
                project.isPresent()
                        && folder != null
                        && folder.startsWith(project.get().root());
                folder = folder.getParent()) {
            Path file = folder.resolve(OperationDocument.FOLDER_SETTINGS);
            String text = read(project, file);
            if (!text.isBlank()) {
                String label = project.get().nameOf(file);
                all.add(layers.size(), SettingsLayer.parse(label, Optional.of(file), new Source(label, text)));
            }
        }
        return new RequestSettings(name, all);
    }

    /** All levels as one. */
    public Environment merged() {
        Environment merged = Environment.named(name);
        for (SettingsLayer layer : layers) {
            merged = merged.overriddenBy(layer.tree());
        }
        return merged;
    }

    /** The environment as it is written, without the defaults. */
    public Environment environment() {
        return new Environment(name, layers.get(ENVIRONMENT_LEVEL).tree());
    }

    /** Only the levels of the folders and the operation. */
    public RequestSettings withinEnvironment() {
        return new RequestSettings(name, layers.subList(ENVIRONMENT_LEVEL + 1, layers.size()));
    }

    /** The levels inside the environment as the YAML of one operation that has no folder. Typed credentials are left out. */
    public String asOwnSettings(Optional<ProjectFolder> project) {
        RequestSettings inner = withinEnvironment();
        ValueTree tree = EnvironmentCredentials.in(inner.merged()).environment().tree();
        for (String key : List.of(BEFORE, AFTER)) {
            List<String> scripts = inner.files(key, project).stream()
                    .map(script -> project.orElseThrow().nameOf(script.path()))
                    .toList();
            tree = tree.with(key, scripts.isEmpty() ? null : scripts);
        }
        return Yaml.updateKeepingNulls(Source.of(""), tree, Environment.HEADERS);
    }

    /** The headers that are sent. */
    public List<OriginHeader> headers() {
        return merged().settings().headers().stream()
                .map(header -> new OriginHeader(
                        header,
                        nearest(List.of(Environment.HEADERS, header.name()))
                                .map(SettingsLayer::origin)
                                .orElse(name)))
                .toList();
    }

    /** The files that a key names at each level, the outermost first. Each is relative to the file that names it. */
    public List<NamedFile> files(String key, Optional<ProjectFolder> project) {
        List<NamedFile> files = new ArrayList<>();
        for (SettingsLayer layer : layers) {
            for (String path : layer.tree().get(key).texts()) {
                Path root = project.map(ProjectFolder::root)
                        .orElseThrow(() -> layer.error(
                                List.of(key),
                                "\"" + key + "\" names a file, which needs a workspace.",
                                "Choose File › Save as Workspace."));
                try {
                    files.add(new NamedFile(
                            layer.file()
                                    .map(Path::getParent)
                                    .orElse(root)
                                    .resolve(path)
                                    .normalize(),
                            layer,
                            key));
                } catch (InvalidPathException e) {
                    throw layer.error(List.of(key), "This is not the name of a file.", e.getReason() + ".");
                }
            }
        }
        return files;
    }

    /** The level whose value at a path counts. */
    public Optional<SettingsLayer> nearest(List<String> path) {
        return layers.stream()
                .filter(layer -> layer.tree().get(path).isPresent())
                .reduce((outer, inner) -> inner);
    }

    private static String read(Optional<ProjectFolder> project, Path file) {
        return Files.exists(file)
                ? TextFile.read(project.map(open -> open.readable(file)).orElse(file))
                        .text()
                : "";
    }

    /** Nobody has trusted a file that lies alone, and yet its request carries the environment's credentials. */
    private static void refuseRerouting(SettingsLayer layer) {
        layer.tree().members().forEach((key, value) -> {
            boolean hasInnerUrl = !key.equals(Environment.HEADERS)
                    && !key.equals(Environment.CAPTURES)
                    && value.asMap().keySet().stream()
                            .anyMatch(inner -> REROUTING.matcher(inner).matches());
            if (hasInnerUrl || REROUTING.matcher(key).matches() || key.equals(BEFORE) || key.equals(AFTER)) {
                throw layer.error(
                        List.of(key),
                        "\"" + key + "\" cannot be set for a file outside the workspace.",
                        "Move the file into the workspace, or open its folder as one.");
            }
        });
    }
}
