package dev.sextant.app.project.yaml;

import dev.sextant.app.project.files.SaveRule;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * One difference between two trees. Applied to a third, changes merge the edits of two people.
 *
 * @param value what is at the path afterwards; nothing, for a removal
 */
public record TreeChange(List<String> path, ValueTree value) {
    public static List<TreeChange> between(ValueTree before, ValueTree after) {
        List<TreeChange> changes = new ArrayList<>();
        collect(List.of(), before, after, changes);
        return changes;
    }

    public static ValueTree apply(List<TreeChange> changes, ValueTree tree) {
        ValueTree changed = tree;
        for (TreeChange change : changes) {
            changed = change.applyTo(changed);
        }
        return changed;
    }

    /** Whether someone else has changed the same key to something else. */
    public boolean collides(ValueTree base, ValueTree theirs) {
        return !SaveRule.allows(base.get(path), theirs.get(path), value, ValueTree::means);
    }

    /** Whether nothing is left of this change once a later one is made. */
    public boolean isOverriddenBy(TreeChange later) {
        ValueTree alone = applyTo(ValueTree.EMPTY);
        return !later.applyTo(alone).get(path).means(value);
    }

    private ValueTree applyTo(ValueTree tree) {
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

    private static void collect(List<String> path, ValueTree before, ValueTree after, List<TreeChange> changes) {
        if (before.means(after)) {
            return;
        }
        if (after.isMap() && (before.isMap() || !after.means(ValueTree.EMPTY))) {
            for (String key : before.keysWith(after)) {
                collect(
                        Stream.concat(path.stream(), Stream.of(key)).toList(),
                        before.get(key),
                        after.get(key),
                        changes);
            }
        } else {
            changes.add(new TreeChange(path, after));
        }
    }
}
