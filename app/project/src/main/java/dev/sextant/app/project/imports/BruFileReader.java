package dev.sextant.app.project.imports;

import static java.util.Objects.requireNonNull;

import dev.sextant.app.project.files.OperationDocument;
import dev.sextant.app.project.yaml.ValueTree;
import dev.sextant.app.project.yaml.Yaml;
import dev.sextant.client.text.FileFaults;
import dev.sextant.client.text.GraphQLFiles;
import dev.sextant.client.text.TextFile;
import dev.sextant.core.source.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads Bruno's own files into the shape of its JSON export. */
final class BruFileReader {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^([\\w:-]++) *+[{\\[] *+\\n(.*?)^[}\\]] *+$");
    private static final Pattern PAIR = Pattern.compile("(?m)^[ \\t]*+(~?)([^:\\n]++):[ \\t]*+(.*)");

    private final Map<String, String> blocks = new LinkedHashMap<>();

    private BruFileReader(Path file) {
        if (Files.isRegularFile(file)) {
            BLOCK.matcher(TextFile.read(file).text())
                    .results()
                    .forEach(block -> blocks.put(
                            block.group(1),
                            block.group(2).replaceAll("(?m)^ {1,2}", "").stripTrailing()));
        }
    }

    /** The collection that a {@code bruno.json} stands for, or one of a single request. */
    static ValueTree collection(Path file) {
        if (file.toString().endsWith(".bru")) {
            return ValueTree.EMPTY
                    .with("name", "Bruno")
                    .with(
                            "items",
                            List.of(new BruFileReader(file)
                                    .item(OperationDocument.stem(file))
                                    .asMap()));
        }
        Path root = requireNonNull(file.toAbsolutePath().getParent());
        List<Map<String, @Nullable Object>> environments = list(root.resolve("environments")).stream()
                .filter(each -> each.toString().endsWith(".bru"))
                .map(each -> ValueTree.EMPTY
                        .with("name", OperationDocument.stem(each))
                        .with("variables", new BruFileReader(each).variables())
                        .asMap())
                .toList();
        String name = Yaml.readEither(
                        new Source(file.toString(), TextFile.read(file).text()))
                .get("name")
                .text();
        return folder(root, "collection.bru").with("name", name).with("environments", environments);
    }

    private static ValueTree folder(Path folder, String ownFile) {
        List<Map<String, @Nullable Object>> items = new ArrayList<>();
        for (Path child : list(folder)) {
            String name = String.valueOf(child.getFileName());
            if (Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS)
                    && !(name.equals("environments") && !ownFile.equals("folder.bru"))) {
                items.add(folder(child, "folder.bru").with("name", name).asMap());
            } else if (name.endsWith(".bru") && !name.equals(ownFile)) {
                items.add(new BruFileReader(child)
                        .item(OperationDocument.stem(child))
                        .asMap());
            }
        }
        return ValueTree.EMPTY
                .with("items", items)
                .with(
                        List.of("root", "request"),
                        new BruFileReader(folder.resolve(ownFile)).request().value());
    }

    private static List<Path> list(Path folder) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> children = Files.list(folder)) {
            return children.filter(child -> !GraphQLFiles.isLeftOut(child))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw FileFaults.of("read", folder.toString(), e);
        }
    }

    private ValueTree item(String fileName) {
        return ValueTree.EMPTY
                .with(
                        "name",
                        map("meta").get("name").or(new ValueTree(fileName)).value())
                .with("request", request().value());
    }

    private ValueTree request() {
        ValueTree method = map(blocks.containsKey("post") ? "post" : "get");
        String auth = method.get("auth").or(map("auth").get("mode")).text();
        return ValueTree.EMPTY
                .with("url", method.get("url").value())
                .with("headers", pairs("headers"))
                .with(List.of("auth", auth), map("auth:" + auth).value())
                .with(List.of("auth", "mode"), auth)
                .with(List.of("body", "mode"), method.get("body").value())
                .with(List.of("body", "json"), blocks.get("body:json"))
                .with(List.of("body", "graphql", "query"), blocks.get("body:graphql"))
                .with(List.of("body", "graphql", "variables"), blocks.get("body:graphql:vars"))
                .with(List.of("vars", "req"), pairs("vars:pre-request"))
                .with(List.of("vars", "res"), blocks.get("vars:post-response"))
                .with(List.of("script", "req"), blocks.get("script:pre-request"))
                .with(List.of("script", "res"), blocks.get("script:post-response"))
                .with("tests", blocks.get("tests"))
                .with("assertions", blocks.get("assert"));
    }

    private List<Map<String, Object>> variables() {
        Stream<Map<String, Object>> secrets = Pattern.compile("[,\\s]+")
                .splitAsStream(blocks.getOrDefault("vars:secret", ""))
                .filter(name -> !name.isEmpty() && !name.startsWith("~"))
                .map(name -> Map.of("name", name, "secret", true));
        return Stream.concat(pairs("vars").stream(), secrets).toList();
    }

    private List<Map<String, Object>> pairs(String block) {
        return PAIR.matcher(blocks.getOrDefault(block, ""))
                .results()
                .map(pair -> Map.<String, Object>of(
                        "name",
                        pair.group(2),
                        "value",
                        pair.group(3).strip(),
                        "enabled",
                        pair.group(1).isEmpty()))
                .toList();
    }

    /** The files write {@code client_id} where the export has {@code clientId}. */
    private ValueTree map(String block) {
        Map<String, @Nullable Object> members = new HashMap<>();
        for (Map<String, Object> pair : pairs(block)) {
            String key = Pattern.compile("_(\\p{Lower})")
                    .matcher(String.valueOf(pair.get("name")))
                    .replaceAll(found -> found.group(1).toUpperCase(Locale.ROOT));
            members.put(key, pair.get("value"));
        }
        return new ValueTree(members);
    }
}
