package dev.sextant.app.desktop.results.tree;

import static java.util.Objects.requireNonNull;

import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.results.FilterMatches;
import dev.sextant.client.json.JsonValue;
import dev.sextant.client.jsonpath.JsonPath;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import javafx.collections.ObservableList;
import javafx.scene.control.TreeItem;
import org.jspecify.annotations.Nullable;

/** An item that makes its children when they are first asked for, and never more than a hundred. */
final class LazyTreeItem extends TreeItem<TreeRow> {
    private static final int RANGE = 100;
    private static final int DEEPEST_OPENED = 8;

    private final List<String> labels;
    private final Children source;
    private final int from;
    private final int to;
    private final Map<List<String>, Boolean> opened;
    private boolean filled;

    /** The values under an item, and what each is called. */
    private record Children(IntFunction<JsonValue> at, Function<JsonValue, String> label) {
        static Children of(JsonValue parent) {
            return new Children(
                    position -> requireNonNull(parent.get(position)),
                    child -> parent.kind() == JsonValue.Kind.ARRAY
                            ? Integer.toString(child.position())
                            : child.startingAt(child.keyStart()).text(200));
        }
    }

    private LazyTreeItem(
            TreeRow entry, List<String> labels, Children source, int from, int to, Map<List<String>, Boolean> opened) {
        super(entry);
        this.labels = labels;
        this.source = source;
        this.from = from;
        this.to = to;
        this.opened = opened;
    }

    /**
     * The root over a response, or over the matches of a filter.
     *
     * @param opened what the user has opened and closed, which outlasts this tree
     */
    static LazyTreeItem root(JsonValue response, @Nullable FilterMatches matches, Map<List<String>, Boolean> opened) {
        Children source = matches == null
                ? Children.of(response)
                : new Children(matches::get, match -> Messages.shortened(JsonPath.textOf(match.path())));
        int count = matches == null ? response.size() : matches.size();
        LazyTreeItem root = new LazyTreeItem(new TreeRow("", null), List.of(), source, 0, count, opened);
        root.setExpanded(true);
        return root;
    }

    @Override
    public boolean isLeaf() {
        return from == to;
    }

    @Override
    public ObservableList<TreeItem<TreeRow>> getChildren() {
        if (!filled) {
            filled = true;
            super.getChildren().setAll(makeChildren());
        }
        return super.getChildren();
    }

    private List<TreeItem<TreeRow>> makeChildren() {
        long step = 1;
        while (to - from > step * RANGE) {
            step *= RANGE;
        }
        List<TreeItem<TreeRow>> children = new ArrayList<>();
        for (long start = from; start < to; start += step) {
            int first = (int) start;
            int end = (int) Math.min(to, start + step);
            if (step == 1) {
                JsonValue value = source.at().apply(first);
                TreeRow entry = new TreeRow(source.label().apply(value), value);
                children.add(child(entry, Children.of(value), 0, value.size(), opensByItself(first, entry)));
            } else {
                children.add(child(
                        new TreeRow(Messages.text("tree.range", first, end - 1), null),
                        source,
                        first,
                        end,
                        first == from));
            }
        }
        return children;
    }

    /** The path to the first item of a list is open at the start, and so are the few fields near the top. */
    private boolean opensByItself(int position, TreeRow entry) {
        JsonValue parent = requireNonNull(entry.value()).parent();
        boolean nearTop =
                labels.size() < 4 && to - from <= 10 && parent != null && parent.kind() == JsonValue.Kind.OBJECT;
        return labels.isEmpty()
                ? entry.label().equals("data") || to == 1
                : labels.size() < DEEPEST_OPENED && (position == 0 || nearTop);
    }

    private LazyTreeItem child(TreeRow entry, Children below, int start, int end, boolean open) {
        List<String> key =
                Stream.concat(labels.stream(), Stream.of(entry.label())).toList();
        LazyTreeItem child = new LazyTreeItem(entry, key, below, start, end, opened);
        child.setExpanded(start < end && opened.getOrDefault(key, open));
        child.expandedProperty().subscribe((was, now) -> opened.put(key, now));
        return child;
    }
}
