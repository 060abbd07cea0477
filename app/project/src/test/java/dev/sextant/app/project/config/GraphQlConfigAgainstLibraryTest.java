package dev.sextant.app.project.config;

import dev.sextant.app.project.Project;
import dev.sextant.app.project.files.Globs;
import dev.sextant.app.project.files.ProjectFolder;
import dev.sextant.app.project.yaml.ValueTree;
import dev.sextant.client.json.Json;
import dev.sextant.peers.Oracle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which files belong to which project, by Sextant and by the npm package graphql-config. */
@Tag("interop")
class GraphQlConfigAgainstLibraryTest {
    private static final List<String> FILES = List.of(
            "a.graphql",
            "ab.gql",
            "src/a.graphql",
            "src/b.generated.graphql",
            "src/b.graphql",
            "src/B1.gql",
            "src/old/a.graphql",
            "src/old/deep/c.graphql",
            "src/v1/a.graphql",
            "src/v12/abab.graphql",
            "src/with space/a.graphql",
            "lib/a.graphql",
            "lib/src/a.test.graphql",
            "lib/é.graphql",
            "packages/web/src/q.graphql",
            "packages/api/src/q.gql");
    private static final List<String> GLOBS = List.of(
            "*.graphql",
            "**/*.graphql",
            "./src/*.graphql",
            "src/**/*.{graphql,gql}",
            "src/**/!(*.generated).graphql",
            "**/!(*.test|*.generated).{gql,graphql}",
            "{src,lib}/**/*.graphql",
            "{src/old,lib}/*.graphql",
            "{a,{ab,src/B1}}.*",
            "src/@(a|b).graphql",
            "src/**/+(ab).graphql",
            "src/**/*(a|b).graphql",
            "?(a)b.gql",
            "src/v[0-9]/*",
            "src/v{1..12}/*",
            "src/[^a]*.graphql",
            "src/[[:upper:]]*",
            "src/?.graphql",
            "packages/*/src/**",
            "**/src/**/*.graphql",
            "**/old/**",
            "src/with*space/*",
            "lib/?.graphql",
            "src/a.graphql",
            "src/!(old)/*.graphql",
            "**/a.*",
            "src/**/deep/*.graphql",
            "nothing/**");

    @TempDir
    Path temporary;

    @Test
    void eachKindOfGlobMeansTheSameInEachPlace() throws IOException {
        List<Map<String, Object>> firsts = new ArrayList<>();
        for (String glob : GLOBS) {
            firsts.add(Map.of("documents", glob));
            firsts.add(Map.of("documents", List.of("**/*.{graphql,gql}"), "exclude", glob));
            firsts.add(Map.of("include", glob));
            firsts.add(Map.of("include", "**", "exclude", List.of(glob)));
        }
        assertAgreement(firsts.stream()
                .map(first -> List.of(first, Map.<String, Object>of()))
                .toList());
    }

    @Test
    void seededProjectsShareTheFilesOutAlike() throws IOException {
        Random random = new Random(18);
        Supplier<Map<String, Object>> project = () -> Stream.of("documents", "include", "exclude")
                .filter(key -> random.nextBoolean())
                .collect(Collectors.toMap(
                        key -> key,
                        key -> random.ints(1 + random.nextInt(2), 0, GLOBS.size())
                                .mapToObj(GLOBS::get)
                                .toList()));
        assertAgreement(Stream.generate(() -> List.of(project.get(), project.get(), Map.<String, Object>of()))
                .limit(60)
                .toList());
    }

    private void assertAgreement(List<List<Map<String, Object>>> configurations) throws IOException {
        Map<String, Path> folders = new LinkedHashMap<>();
        for (List<Map<String, Object>> projects : configurations) {
            Path folder = Files.createTempDirectory(temporary, "p").toRealPath();
            Map<String, Object> named = new LinkedHashMap<>();
            projects.forEach(each -> named.put(
                    "p" + named.size(),
                    new ValueTree(each).with("schema", "schema.graphqls").value()));
            String config = Json.write(Map.of("projects", named));
            Files.writeString(folder.resolve("graphql.config.json"), config);
            for (String file : FILES) {
                Files.createDirectories(folder.resolve(file).getParent());
                Files.writeString(folder.resolve(file), "{ a }");
            }
            folders.put(config, folder);
        }
        Oracle.assertAgreement(
                List.copyOf(folders.keySet()),
                Oracle.askGraphqlConfig(
                        folders.values().stream().map(Path::toString).toList()),
                config -> describe(folders.get(config)));
    }

    private static List<String> describe(Path folder) {
        Project project = Project.read(ProjectFolder.at(folder, false));
        Function<Path, Optional<GraphQlProject>> owners = project.workspace().projectFinder();
        return FILES.stream()
                .map(name -> name + " "
                        + owners.apply(folder.resolve(name))
                                .map(owner -> owner.name()
                                        + (loads(owner, name)
                                                        && project.index()
                                                                .file(folder.resolve(name))
                                                                .isPresent()
                                                ? " document"
                                                : ""))
                                .orElse("-"))
                .toList();
    }

    private static boolean loads(GraphQlProject project, String file) {
        return !project.documents().isEmpty()
                && Globs.of(project.loadedPatterns()).matcher().test(Path.of(file));
    }
}
