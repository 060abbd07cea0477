package dev.sextant.app.project.yaml;

import dev.sextant.client.ClientException;
import dev.sextant.client.json.Json;
import dev.sextant.client.json.JsonException;
import dev.sextant.client.schema.FileContent;
import dev.sextant.core.source.Location;
import dev.sextant.core.source.Source;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** YAML, with the values that {@link Json} has. Each failure is a {@link ClientException} that names the location. */
public final class Yaml {
    private static final int MAX_EDITS = 10_000;

    private Yaml() {}

    public static ValueTree read(Source source) {
        return new YamlReader(source).read().tree();
    }

    /** Reads JSON, in which YAML would object to tabs, or else YAML. */
    public static ValueTree readEither(Source source) {
        if (FileContent.of(source.text()) != FileContent.JSON) {
            return read(source);
        }
        try {
            return new ValueTree(Json.parse(source.text()));
        } catch (JsonException e) {
            throw new ClientException(
                    ClientException.Kind.INVALID_INPUT,
                    "%s:%s:%s: %s".formatted(source, e.line(), e.column(), e.reason()),
                    "",
                    e);
        }
    }

    /** Where the value at a path is written, or else the nearest one above it. In a list, a key is an index. */
    public static Location locate(Source source, List<String> path) {
        YamlNode at = new YamlReader(source).read();
        int offset = at.start();
        for (String key : path) {
            if (key.matches("\\d{1,9}") && Integer.parseInt(key) < at.items().size()) {
                at = at.items().get(Integer.parseInt(key));
                offset = at.start();
                continue;
            }
            YamlNode.MapEntry entry = at.entry(key).orElse(null);
            if (entry == null) {
                break;
            }
            at = entry.value();
            offset = entry.key().start();
        }
        return new Location(source, offset, offset);
    }

    /** The text, changed only where it does not hold what is wanted. Comments, order and style stay as they are. */
    public static String update(Source source, ValueTree wanted) {
        return update(source, root -> root, wanted);
    }

    /** The same for one map in a top-level list. The other items are not touched. */
    public static String updateItem(Source source, String list, int index, UnaryOperator<ValueTree> change) {
        UnaryOperator<YamlNode> item = root -> root.entry(list)
                .map(entry -> entry.value().items())
                .filter(items -> index < items.size())
                .map(items -> items.get(index))
                .filter(node -> !node.entries().isEmpty())
                .orElseThrow(() -> cannotEdit(source, null));
        return update(
                source,
                item,
                change.apply(item.apply(new YamlReader(source).read()).tree()));
    }

    private static String update(Source source, UnaryOperator<YamlNode> part, ValueTree wanted) {
        String text = source.text();
        YamlNode root = new YamlReader(source).read();
        try {
            // The text is read again after each edit, since one under an anchor changes its aliases too.
            for (int edits = 0; edits < MAX_EDITS; edits++) {
                if (part.apply(root).tree().or(ValueTree.EMPTY).means(wanted)) {
                    return text;
                }
                String edited =
                        new YamlEdits(text).next(part.apply(root), wanted).applyTo(text);
                if (edited.equals(text)) {
                    break;
                }
                text = edited;
                root = new YamlReader(new Source(source.name(), text)).read();
            }
        } catch (ClientException e) {
            throw cannotEdit(source, e);
        }
        throw cannotEdit(source, null);
    }

    /** The same, where a member of one top-level map means something by being null, and so must be written and removed like any other. */
    public static String updateKeepingNulls(Source source, ValueTree wanted, String key) {
        String marker = "null" + UUID.randomUUID().toString().replace("-", "");
        StringBuilder marked = new StringBuilder(source.text());
        List<YamlNode.MapEntry> entries = new YamlReader(source)
                .read()
                .entry(key)
                .map(map -> map.value().entries())
                .orElse(List.of());
        for (int i = entries.size() - 1; i >= 0; i--) {
            YamlNode value = entries.get(i).value();
            if (!value.tree().isPresent()) {
                marked.replace(value.start(), value.end(), (value.start() == value.end() ? " " : "") + marker);
            }
        }
        Map<String, @Nullable Object> members = wanted.get(key).asMap();
        members.replaceAll((name, value) -> value == null ? marker : value);
        return update(
                        new Source(source.name(), marked.toString()),
                        members.isEmpty() ? wanted : wanted.with(key, members))
                .replaceAll("\"?" + marker + "\"?", "null");
    }

    private static ClientException cannotEdit(Source source, @Nullable Throwable cause) {
        return new ClientException(
                ClientException.Kind.INVALID_INPUT,
                "The change does not fit the way " + source
                        + " is written, as when it would remove an anchor that is in use.",
                "Make this change in a text editor.",
                cause);
    }
}
