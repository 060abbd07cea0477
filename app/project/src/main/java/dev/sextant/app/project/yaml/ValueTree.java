package dev.sextant.app.project.yaml;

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
public record ValueTree(@Nullable Object value) {
    public static final ValueTree EMPTY = new ValueTree(Map.of());

    public ValueTree get(String... path) {
        return get(List.of(path));
    }

    public ValueTree get(List<String> path) {
        Object found = value;
        for (String key : path) {
            found = found instanceof Map<?, ?> map ? map.get(key) : null;
        }
        return new ValueTree(found);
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
    public ValueTree or(ValueTree other) {
        return isPresent() ? this : other;
    }

    public Map<String, ValueTree> members() {
        Map<String, ValueTree> members = new LinkedHashMap<>();
        asMap().forEach((key, member) -> members.put(key, new ValueTree(member)));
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
    public List<ValueTree> items() {
        return value instanceof List<?> list
                ? list.stream().map(ValueTree::new).toList()
                : Stream.of(this).filter(ValueTree::isPresent).toList();
    }

    public List<String> texts() {
        return items().stream().map(ValueTree::text).toList();
    }

    /** A string as it is, and any other value as JSON. */
    public String text() {
        return value == null ? "" : value instanceof String string ? string : Json.write(value);
    }

    /** With a value at a path, where the old one stood or else last. Null removes it, and the maps that this empties. */
    public ValueTree with(List<String> path, @Nullable Object replacement) {
        if (path.isEmpty()) {
            return new ValueTree(replacement);
        }
        if (replacement == null && !get(path).isPresent()) {
            return this;
        }
        Map<String, @Nullable Object> copy = asMap();
        ValueTree member = get(path.get(0)).with(path.subList(1, path.size()), replacement);
        if (replacement == null && member.asMap().isEmpty()) {
            copy.remove(path.get(0));
        } else {
            copy.put(path.get(0), member.value);
        }
        return new ValueTree(copy);
    }

    public ValueTree with(String key, @Nullable Object replacement) {
        return with(List.of(key), replacement);
    }

    /** Whether two trees mean the same: the order of keys does not count, nor do keys without a value. */
    public boolean means(ValueTree other) {
        if (!isMap() || !other.isMap()) {
            return Objects.equals(value, other.value);
        }
        return keysWith(other).stream().allMatch(key -> get(key).means(other.get(key)));
    }

    /** The keys of this, then those that only the other has. */
    Set<String> keysWith(ValueTree other) {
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
