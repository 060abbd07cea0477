package dev.sextant.app.workspace.yaml;

import dev.sextant.client.json.Json;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A value read from YAML or JSON, to be looked into without checks: whatever is missing, null or of another sort reads
 * as empty. Immutable.
 */
public record Tree(@Nullable Object value) {
    public static final Tree EMPTY = new Tree(Map.of());

    public Tree get(String... path) {
        return get(List.of(path));
    }

    public Tree get(List<String> path) {
        Object found = value;
        for (String key : path) {
            found = found instanceof Map<?, ?> map ? map.get(key) : null;
        }
        return new Tree(found);
    }

    public boolean isPresent() {
        return value != null;
    }

    public boolean isMap() {
        return value instanceof Map;
    }

    public boolean isList() {
        return value instanceof List;
    }

    public boolean isTrue() {
        return text().equalsIgnoreCase("true");
    }

    /** This, or the other if there is nothing here. */
    public Tree or(Tree other) {
        return isPresent() ? this : other;
    }

    public Map<String, Tree> members() {
        Map<String, Tree> members = new LinkedHashMap<>();
        asMap().forEach((key, member) -> members.put(key, new Tree(member)));
        return members;
    }

    /** A copy of the members, as plain values. */
    public Map<String, @Nullable Object> asMap() {
        Map<String, @Nullable Object> copy = new LinkedHashMap<>();
        if (value instanceof Map<?, ?> map) {
            map.forEach((key, member) -> copy.put(String.valueOf(key), member));
        }
        return copy;
    }

    /** The items of a list. Any other value is a list of one. */
    public List<Tree> items() {
        return value instanceof List<?> list
                ? list.stream().map(Tree::new).toList()
                : Stream.of(this).filter(Tree::isPresent).toList();
    }

    public List<String> texts() {
        return items().stream().map(Tree::text).toList();
    }

    /** A string as it is, and any other value as JSON. */
    public String text() {
        return value == null ? "" : value instanceof String string ? string : Json.write(value);
    }

    /** With a value at a path, where the old one stood or else last. Null removes it, and the maps that this empties. */
    public Tree with(List<String> path, @Nullable Object replacement) {
        if (path.isEmpty()) {
            return new Tree(replacement);
        }
        if (replacement == null && !get(path).isPresent()) {
            return this;
        }
        Map<String, @Nullable Object> copy = asMap();
        Tree member = get(path.get(0)).with(path.subList(1, path.size()), replacement);
        if (replacement == null && member.asMap().isEmpty()) {
            copy.remove(path.get(0));
        } else {
            copy.put(path.get(0), member.value);
        }
        return new Tree(copy);
    }

    public Tree with(String key, @Nullable Object replacement) {
        return with(List.of(key), replacement);
    }

    /** Whether two trees mean the same: the order of keys does not count, nor do keys without a value. */
    public boolean means(Tree other) {
        if (!isMap() || !other.isMap()) {
            return Objects.equals(value, other.value);
        }
        return keysWith(other).stream().allMatch(key -> get(key).means(other.get(key)));
    }

    /** The keys of this, then those that only the other has. */
    Set<String> keysWith(Tree other) {
        Set<String> keys = new LinkedHashSet<>(asMap().keySet());
        keys.addAll(other.asMap().keySet());
        return keys;
    }

    /** Nothing of the value, which may hold credentials. */
    @Override
    public String toString() {
        return "Tree";
    }
}
