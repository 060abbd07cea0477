package dev.sextant.app.testing;

import dev.sextant.app.project.yaml.ValueTree;
import dev.sextant.client.ClientException;
import dev.sextant.client.json.Json;
import dev.sextant.client.json.JsonException;
import dev.sextant.client.json.JsonValue;
import dev.sextant.client.jsonpath.JsonPath;
import dev.sextant.client.text.FileFaults;
import dev.sextant.client.text.TextFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A response as it is kept beside a test: indented JSON without whatever changes from run to run. */
final class Snapshot {
    private static final String IGNORED = "<ignored>";

    private Snapshot() {}

    /** Compares a response with its snapshot, or with {@code update} writes that. Returns the differences. */
    static List<Mismatch> compare(
            Path file,
            JsonValue response,
            List<JsonPath> ignore,
            SecretMasking masking,
            boolean update,
            Runnable written) {
        Object now = masking.value("", kept(response, ignore));
        String name = file.subpath(file.getNameCount() - 2, file.getNameCount())
                .toString()
                .replace(File.separatorChar, '/');
        List<Mismatch> differences = new ArrayList<>();
        try {
            if (Files.exists(file)) {
                differ(
                        new ArrayList<>(),
                        Optional.of(new ValueTree(Json.parse(TextFile.read(file).text()))),
                        Optional.of(new ValueTree(now)),
                        differences);
            } else {
                differences.add(Mismatch.of(
                        "snapshot",
                        "snapshot",
                        "The snapshot " + name + " does not exist. Run with --update-snapshots to write it."));
            }
        } catch (JsonException e) {
            if (!update) {
                throw ClientException.invalidInput(
                        "%s:%s:%s: %s".formatted(name, e.line(), e.column(), e.reason()), "");
            }
            differences.add(Mismatch.of("snapshot", "snapshot", ""));
        }
        if (!update || differences.isEmpty()) {
            return differences;
        }
        try {
            Files.createDirectories(file.getParent());
        } catch (IOException e) {
            throw FileFaults.of("create", name, e);
        }
        TextFile.create(file, Json.pretty(now) + "\n");
        written.run();
        return List.of();
    }

    private static @Nullable Object kept(JsonValue root, List<JsonPath> ignore) {
        Set<List<Object>> ignored = new HashSet<>();
        ignore.forEach(path -> path.select(root, match -> {
            ignored.add(match.path());
            return true;
        }));
        Object plain = without(root.toPlain(), new ArrayList<>(), ignored);
        return plain instanceof List<?> events
                ? events.stream().map(Snapshot::stableParts).toList()
                : stableParts(plain);
    }

    /** Extensions hold timings and stack traces, and locations move when the operation is formatted. */
    private static @Nullable Object stableParts(@Nullable Object response) {
        ValueTree whole = new ValueTree(response);
        Map<String, @Nullable Object> parts = whole.asMap();
        parts.keySet().retainAll(Set.of("data", "errors"));
        parts.computeIfPresent(
                "errors",
                (key, errors) -> errors instanceof List
                        ? new ValueTree(errors)
                                .items().stream()
                                        .map(error -> ValueTree.EMPTY
                                                .with(
                                                        "message",
                                                        error.get("message").value())
                                                .with("path", error.get("path").value())
                                                .with(
                                                        List.of("extensions", "code"),
                                                        error.get("extensions", "code")
                                                                .value())
                                                .value())
                                        .toList()
                        : errors);
        return whole.isMap() ? parts : response;
    }

    private static @Nullable Object without(@Nullable Object value, List<Object> path, Set<List<Object>> ignored) {
        if (ignored.contains(path)) {
            return IGNORED;
        }
        if (value instanceof Map<?, ?> object) {
            Map<String, @Nullable Object> copy = new LinkedHashMap<>();
            object.forEach((key, member) ->
                    copy.put(String.valueOf(key), without(member, then(path, String.valueOf(key)), ignored)));
            return copy;
        }
        return value instanceof List<?> items
                ? IntStream.range(0, items.size())
                        .mapToObj(i -> without(items.get(i), then(path, i), ignored))
                        .toList()
                : value;
    }

    private static void differ(
            List<Object> path, Optional<ValueTree> kept, Optional<ValueTree> now, List<Mismatch> differences) {
        Object before = kept.map(ValueTree::value).orElse(null);
        Object after = now.map(ValueTree::value).orElse(null);
        if (differences.size() >= Expectation.MOST_REPORTED
                || (kept.isPresent() == now.isPresent() && Operator.same(before, after))) {
            return;
        }
        if (before instanceof Map<?, ?> old && after instanceof Map<?, ?> fresh) {
            Stream.concat(old.keySet().stream(), fresh.keySet().stream())
                    .distinct()
                    .forEach(key -> differ(then(path, key), member(old, key), member(fresh, key), differences));
        } else if (before instanceof List<?> old && after instanceof List<?> fresh) {
            for (int i = 0; i < Math.max(old.size(), fresh.size()); i++) {
                differ(then(path, i), item(old, i), item(fresh, i), differences);
            }
        } else {
            differences.add(new Mismatch(
                    List.of("snapshot"),
                    JsonPath.textOf(path),
                    kept.map(any -> Json.write(before)),
                    now.map(any -> Json.write(after)),
                    kept.isEmpty()
                            ? "The snapshot has no such value."
                            : now.isEmpty()
                                    ? "The response lacks a value of the snapshot."
                                    : "The value differs from the snapshot."));
        }
    }

    private static Optional<ValueTree> member(Map<?, ?> object, Object key) {
        return object.containsKey(key) ? Optional.of(new ValueTree(object.get(key))) : Optional.empty();
    }

    private static Optional<ValueTree> item(List<?> items, int index) {
        return index < items.size() ? Optional.of(new ValueTree(items.get(index))) : Optional.empty();
    }

    private static List<Object> then(List<Object> path, Object step) {
        return Stream.concat(path.stream(), Stream.of(step)).toList();
    }
}
