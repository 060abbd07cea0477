package dev.sextant.app.project;

import dev.sextant.app.project.config.GraphQlProject;
import dev.sextant.app.project.files.ProjectFolder;
import dev.sextant.assist.Analysis;
import dev.sextant.assist.shared.SharedFragments;
import dev.sextant.client.text.TextFile;
import dev.sextant.core.ast.Document;
import dev.sextant.core.ast.FragmentSpread;
import dev.sextant.core.error.Diagnostic;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.language.Parser;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.source.Source;
import dev.sextant.core.traversal.Visitor;
import dev.sextant.core.traversal.Walker;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A project's operation files at one moment, with the unsaved texts laid over them. It tells every front end which
 * fragments a document sees, and what is wrong with it. Any thread but the UI's may ask, since imports may be read.
 */
public final class ProjectSnapshot {
    /** Outside any folder, where each document stands alone. */
    public static final ProjectSnapshot NONE = new ProjectSnapshot(Map.of(), Optional.empty());

    private final Map<Path, Parsed> files;
    private final Optional<Project> project;
    private final Function<Path, Optional<GraphQlProject>> projectOf;
    private final Map<Optional<GraphQlProject>, SharedFragments> listed = new ConcurrentHashMap<>();
    private final Map<Optional<GraphQlProject>, SharedFragments> withIgnored = new ConcurrentHashMap<>();

    /**
     * A document, checked.
     *
     * @param diagnostics those of the analysis, after those of its imports
     */
    public record Checked(Analysis analysis, List<Diagnostic> diagnostics) {}

    ProjectSnapshot(Map<Path, Parsed> files, Optional<Project> project) {
        this.files = files;
        this.project = project;
        projectOf = project.map(open -> open.workspace().projectFinder()).orElse(file -> Optional.empty());
    }

    /** With some more documents, each in place of the project's own file at its path. */
    public ProjectSnapshot with(Map<Path, Parsed> documents) {
        Map<Path, Parsed> all = new LinkedHashMap<>(files);
        all.putAll(documents);
        return new ProjectSnapshot(all, project);
    }

    public Map<Path, Parsed> files() {
        return Collections.unmodifiableMap(files);
    }

    /** Checks the text of a file, or of a document that has none. Without a schema, all but the validation is done. */
    public Checked check(@Nullable Schema schema, Optional<Path> file, Parsed text) {
        FragmentImports imports = importsOf(file, text);
        Analysis analysis = Analysis.of(schema, text, fragmentsFor(file, text, imports));
        return new Checked(
                analysis,
                Stream.concat(imports.problems().stream(), analysis.diagnostics().stream())
                        .toList());
    }

    /** The warnings that say that a request will not be the one that its author meant, though a server may accept it. */
    public List<Diagnostic> warningsBeforeRun(Optional<Path> file, Parsed text) {
        return Stream.concat(
                        importsOf(file, text).problems().stream(),
                        Analysis.of(null, text, SharedFragments.NONE).diagnostics().stream()
                                .filter(found -> !found.isError()))
                .toList();
    }

    /** The fragments of other files that a text sees. Those that it imports win over the project's. */
    public SharedFragments fragmentsFor(Optional<Path> file, Parsed text) {
        return fragmentsFor(file, text, importsOf(file, text));
    }

    /** The project of a file, in a folder that has several. */
    public Optional<GraphQlProject> projectOf(Optional<Path> file) {
        return file.flatMap(projectOf);
    }

    /** The name by which the others know a file; empty if it is not one of them. */
    public String nameOf(Optional<Path> file) {
        return file.map(files::get).map(own -> own.source().name()).orElse("");
    }

    /** The other files of the same project. */
    public List<Parsed> without(Optional<Path> file) {
        return filesOf(projectOf(file), files)
                .filter(entry -> !Optional.of(entry.getKey()).equals(file))
                .map(Map.Entry::getValue)
                .toList();
    }

    /** The file of a text that is in the project, or that was imported. */
    public Optional<Path> pathOf(Source source) {
        return files.entrySet().stream()
                .filter(entry -> entry.getValue().source().name().equals(source.name()))
                .map(Map.Entry::getKey)
                .findFirst()
                .or(() -> Optional.of(project.map(open -> open.folder().root())
                        .orElse(Path.of(""))
                        .resolve(source.name())));
    }

    /** Whether all checks would give the same. */
    public boolean isLike(ProjectSnapshot other) {
        return files.size() == other.files.size()
                && project.map(open -> open.workspace().projects())
                        .equals(other.project.map(open -> open.workspace().projects()))
                && files.entrySet().stream()
                        .allMatch(entry -> Optional.ofNullable(other.files.get(entry.getKey()))
                                .filter(theirs -> theirs.source()
                                        .text()
                                        .equals(entry.getValue().source().text()))
                                .isPresent());
    }

    private SharedFragments fragmentsFor(Optional<Path> file, Parsed text, FragmentImports imports) {
        Optional<GraphQlProject> owner = projectOf(file);
        UnaryOperator<SharedFragments> seen = all -> all.seenFrom(nameOf(file)).preferring(imports.files());
        SharedFragments usual = seen.apply(listed.computeIfAbsent(owner, any -> fragmentsOf(owner, files)));
        return project.isEmpty() || !lacksFragments(text, usual)
                ? usual
                : seen.apply(withIgnored.computeIfAbsent(owner, any -> {
                    Map<Path, Parsed> all = new LinkedHashMap<>(files);
                    project.get().ignored().files().forEach(each -> all.putIfAbsent(each.path(), each.parsed()));
                    return fragmentsOf(owner, all);
                }));
    }

    private SharedFragments fragmentsOf(Optional<GraphQlProject> owner, Map<Path, Parsed> all) {
        return SharedFragments.of(filesOf(owner, all).map(Map.Entry::getValue).toList());
    }

    private Stream<Map.Entry<Path, Parsed>> filesOf(Optional<GraphQlProject> owner, Map<Path, Parsed> all) {
        return all.entrySet().stream()
                .filter(entry -> owner.isEmpty()
                        || projectOf
                                .apply(entry.getKey())
                                .map(owner.get()::equals)
                                .orElse(true));
    }

    private FragmentImports importsOf(Optional<Path> file, Parsed text) {
        return file.map(path -> FragmentImports.of(path, text, this::read))
                .orElse(new FragmentImports(List.of(), List.of()));
    }

    private Parsed read(Path file) {
        Optional<ProjectFolder> folder = project.map(Project::folder);
        return Optional.ofNullable(files.get(file))
                .orElseGet(() -> Parser.parse(new Source(
                        folder.map(open -> open.nameOf(file)).orElse(file.toString()),
                        TextFile.read(folder.map(open -> open.readable(file)).orElse(file))
                                .text())));
    }

    /** Whether a document needs a fragment that neither it nor the shared ones define. */
    private static boolean lacksFragments(Parsed text, SharedFragments shared) {
        if (!text.source().text().contains("...")) {
            return false;
        }
        Document document = text.document();
        Set<String> spread = new HashSet<>();
        Visitor collector = cursor -> {
            if (cursor.node() instanceof FragmentSpread found) {
                spread.add(found.name().value());
            }
            return Visitor.Step.CONTINUE;
        };
        Walker.walk(document, collector);
        shared.neededBy(document, document).forEach(needed -> Walker.walk(needed.definition(), collector));
        document.fragments().forEach(own -> spread.remove(own.name().value()));
        return spread.stream().anyMatch(name -> shared.find(name).isEmpty());
    }
}
