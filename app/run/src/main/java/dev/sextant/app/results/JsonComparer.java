package dev.sextant.app.results;

import dev.sextant.client.json.JsonValue;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Walks two values side by side. Items of lists are paired by {@code id}, else by content, else by position. */
final class JsonComparer {
    /** Pairing takes memory for each child, so the children of larger containers are paired by position. */
    private static final int MOST_PAIRED = 100_000;

    private static final int LONGEST_ID = 500;

    private final Consumer<ResultChange> receiver;

    /** What identifies a child among its siblings. One that has no name is known by a hash of its content. */
    private record Identity(@Nullable String name, long hash) {}

    JsonComparer(Consumer<ResultChange> receiver) {
        this.receiver = receiver;
    }

    void compare(@Nullable JsonValue before, @Nullable JsonValue after) {
        if (before == null && after != null) {
            receiver.accept(new ResultChange(ResultChange.ChangeKind.ADDED, after, null));
        } else if (before != null && after == null) {
            receiver.accept(new ResultChange(ResultChange.ChangeKind.REMOVED, before, null));
        } else if (before != null && after != null) {
            compareBoth(before, after);
        }
    }

    private void compareBoth(JsonValue before, JsonValue after) {
        if (before.kind() != after.kind() || (!after.isContainer() && !isSameScalar(before, after))) {
            receiver.accept(new ResultChange(ResultChange.ChangeKind.CHANGED, after, before));
        } else if (after.isContainer() && !after.hasSameBytes(before)) {
            if (Math.max(before.size(), after.size()) > MOST_PAIRED) {
                compareInOrder(before.children().iterator(), after.children().iterator());
            } else {
                comparePairs(before, after);
            }
        }
    }

    private void compareInOrder(Iterator<JsonValue> before, Iterator<JsonValue> after) {
        while (before.hasNext() || after.hasNext()) {
            JsonValue old = before.hasNext() ? before.next() : null;
            JsonValue now = after.hasNext() ? after.next() : null;
            boolean related = old == null || now == null || old.key().equals(now.key());
            compare(old, related ? now : null);
            compare(null, related ? null : now);
        }
    }

    private void comparePairs(JsonValue before, JsonValue after) {
        Map<Identity, Deque<Integer>> waiting = new HashMap<>();
        for (JsonValue old : before.children()) {
            waiting.computeIfAbsent(identity(before, old), key -> new ArrayDeque<>(1))
                    .add(old.position());
        }
        int[] partners = new int[after.size()];
        BitSet taken = new BitSet();
        for (JsonValue now : after.children()) {
            Deque<Integer> same = waiting.get(identity(after, now));
            partners[now.position()] = same == null || same.isEmpty() ? -1 : same.remove();
            if (partners[now.position()] >= 0) {
                taken.set(partners[now.position()]);
            }
        }
        boolean reordered = false;
        int previous = -1;
        for (JsonValue now : after.children()) {
            int partner = partners[now.position()];
            // An item without a name that has no equal may be the changed form of the one that stood in its place.
            JsonValue inPlace = partner < 0 && !taken.get(previous + 1) ? before.get(previous + 1) : null;
            if (inPlace != null && name(before, inPlace) == null && name(after, now) == null) {
                partner = previous + 1;
                taken.set(partner);
            }
            reordered |= partner >= 0 && partner < previous;
            previous = partner < 0 ? previous : partner;
            compare(before.get(partner), now);
        }
        for (JsonValue old : before.children()) {
            compare(taken.get(old.position()) ? null : old, null);
        }
        if (reordered && after.kind() == JsonValue.Kind.ARRAY) {
            receiver.accept(new ResultChange(ResultChange.ChangeKind.REORDERED, after, null));
        }
    }

    private static Identity identity(JsonValue parent, JsonValue child) {
        String name = name(parent, child);
        return new Identity(name, name == null ? hash(child) : 0);
    }

    private static @Nullable String name(JsonValue parent, JsonValue child) {
        if (parent.kind() == JsonValue.Kind.OBJECT) {
            return child.key();
        }
        JsonValue id = Objects.requireNonNullElse(child.get("node"), child).get("id");
        return id == null || id.kind() == JsonValue.Kind.NULL ? null : id.text(LONGEST_ID);
    }

    private static boolean isSameScalar(JsonValue before, JsonValue after) {
        return after.hasSameBytes(before) || (after.kind() == JsonValue.Kind.STRING && hash(before) == hash(after));
    }

    /** FNV-1a over the code points, so that a string need not be held to be compared. */
    private static long hash(JsonValue value) {
        long[] hash = {0xcbf29ce484222325L};
        value.read(next -> {
            hash[0] = (hash[0] ^ next) * 0x100000001b3L;
            return true;
        });
        return hash[0];
    }
}
