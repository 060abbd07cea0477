package dev.sextant.app.workspace.yaml;

import dev.sextant.app.workspace.files.SaveRule;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * One difference between two trees. Applied to a third, changes merge the edits of two people.
 *
 * @param value what is at the path afterwards; nothing, for a removal
 */
public record Change(List<String> path, Tree value) {
    public static List<Change> between(Tree before, Tree after) {
        List<Change> changes = new ArrayList<>();
        collect(List.of(), before, after, changes);
        return changes;
    }

    public static Tree apply(List<Change> changes, Tree tree) {
        Tree changed = tree;
        for (Change change : changes) {
            changed = change.applyTo(changed);
        }
        return changed;
    }

    /** Whether someone else has changed the same place to something else. */
    public boolean collides(Tree base, Tree theirs) {
        return !SaveRule.allows(base.get(path), theirs.get(path), value, Tree::means);
    }

    /** Whether nothing is left of this change once a later one is made. */
    public boolean isOverriddenBy(Change later) {
        Tree alone = applyTo(Tree.EMPTY);
        return !later.applyTo(alone).get(path).means(value);
    }

    private Tree applyTo(Tree tree) {
        if (value.isPresent() || path.isEmpty()) {
            return tree.with(path, value.value());
        }
        List<String> parent = path.subList(0, path.size() - 1);
        return tree.get(path).isPresent()
                ? tree.with(
                        parent,
                        tree.get(parent).with(path.get(parent.size()), null).value())
                : tree;
    }

    private static void collect(List<String> path, Tree before, Tree after, List<Change> changes) {
        if (before.means(after)) {
            return;
        }
        if (after.isMap() && (before.isMap() || !after.means(Tree.EMPTY))) {
            for (String key : before.keysWith(after)) {
                collect(
                        Stream.concat(path.stream(), Stream.of(key)).toList(),
                        before.get(key),
                        after.get(key),
                        changes);
            }
        } else {
            changes.add(new Change(path, after));
        }
    }
}
