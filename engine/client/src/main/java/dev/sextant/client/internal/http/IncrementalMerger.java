package dev.sextant.client.internal.http;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Merges the parts of an incremental response into one result. In the format of 2022 each entry has a path; in the
 * current one it has an id, whose path was announced as pending.
 */
final class IncrementalMerger {
    private final Map<String, @Nullable Object> top = new LinkedHashMap<>();
    private final List<@Nullable Object> errors = new ArrayList<>();
    private final Map<String, @Nullable Object> extensions = new LinkedHashMap<>();
    private final Map<String, List<@Nullable Object>> pending = new HashMap<>();
    private boolean hasNext;

    void apply(Map<String, @Nullable Object> part) {
        if (part.get("hasNext") instanceof Boolean more) {
            hasNext = more;
        }
        for (Object announced : list(part.get("pending"))) {
            pending.put(
                    String.valueOf(object(announced).get("id")),
                    list(object(announced).get("path")));
        }
        if (part.containsKey("path")) {
            applyEntry(part);
        } else {
            gather(part);
            if (part.containsKey("data") && (part.get("data") != null || !top.containsKey("data"))) {
                top.put("data", merge(top.get("data"), part.get("data")));
            }
        }
        list(part.get("incremental")).forEach(entry -> applyEntry(object(entry)));
        for (Object completed : list(part.get("completed"))) {
            pending.remove(String.valueOf(object(completed).get("id")));
            gather(object(completed));
        }
    }

    boolean hasNext() {
        return hasNext;
    }

    Map<String, @Nullable Object> result() {
        var result = new LinkedHashMap<String, @Nullable Object>(top);
        if (!errors.isEmpty()) {
            result.put("errors", errors);
        }
        if (!extensions.isEmpty()) {
            result.put("extensions", extensions);
        }
        return result;
    }

    private void applyEntry(Map<String, @Nullable Object> entry) {
        gather(entry);
        List<@Nullable Object> base =
                entry.containsKey("path") ? list(entry.get("path")) : pending.get(String.valueOf(entry.get("id")));
        if (base == null) {
            return;
        }
        var path = new ArrayList<@Nullable Object>(base);
        path.addAll(list(entry.get("subPath")));
        List<@Nullable Object> items = list(entry.get("items"));
        if (!entry.containsKey("path") && entry.containsKey("items")) {
            list(at(path)).addAll(items);
        } else if (!path.isEmpty() && path.get(path.size() - 1) instanceof Integer first && first >= 0) {
            List<@Nullable Object> parent = list(at(path.subList(0, path.size() - 1)));
            place(
                    parent,
                    first,
                    entry.get("data") == null ? items : Collections.singletonList(entry.get("data")),
                    entry.containsKey("items"));
        } else if (at(path) instanceof Map<?, ?> target) {
            merge(target, entry.get("data"));
        }
    }

    /** Items that are streamed are new; deferred data joins an item, unless an error has made that null. */
    private static void place(List<@Nullable Object> list, int first, List<@Nullable Object> values, boolean streamed) {
        for (int i = 0; i < values.size(); i++) {
            if (first >= list.size() - i) {
                list.add(values.get(i));
            } else if (streamed || list.get(first + i) != null) {
                list.set(first + i, merge(list.get(first + i), values.get(i)));
            }
        }
    }

    private void gather(Map<String, @Nullable Object> holder) {
        errors.addAll(list(holder.get("errors")));
        extensions.putAll(object(holder.get("extensions")));
    }

    /** Null if the path is broken, as it is when an error has made a parent null. */
    private @Nullable Object at(List<@Nullable Object> path) {
        Object value = top.get("data");
        for (Object step : path) {
            List<@Nullable Object> items = list(value);
            value = step instanceof Integer index && index >= 0 && index < items.size()
                    ? items.get(index)
                    : object(value).get(String.valueOf(step));
        }
        return value;
    }

    private static @Nullable Object merge(@Nullable Object old, @Nullable Object fresh) {
        if (old instanceof Map && fresh instanceof Map) {
            Map<String, @Nullable Object> into = object(old);
            object(fresh).forEach((key, value) -> into.put(key, merge(into.get(key), value)));
            return old;
        }
        if (old instanceof List && fresh instanceof List) {
            place(list(old), 0, list(fresh), true);
            return old;
        }
        return fresh;
    }

    // The parts are our own, as Json built them: changeable maps with string keys, and changeable lists.
    @SuppressWarnings("unchecked")
    private static Map<String, @Nullable Object> object(@Nullable Object value) {
        return value instanceof Map ? (Map<String, @Nullable Object>) value : new HashMap<>();
    }

    @SuppressWarnings("unchecked")
    private static List<@Nullable Object> list(@Nullable Object value) {
        return value instanceof List ? (List<@Nullable Object>) value : new ArrayList<>();
    }
}
