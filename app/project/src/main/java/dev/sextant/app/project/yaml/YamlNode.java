package dev.sextant.app.project.yaml;

import java.util.List;
import java.util.Optional;

/**
 * A value, and where it stands in its text.
 *
 * @param entries those of a map that is written out here; none for an alias, or for any other value
 * @param items those of a list
 * @param flow whether it is between brackets
 * @param anchor the name that it is given; empty for none
 */
record YamlNode(
        ValueTree tree, int start, int end, List<MapEntry> entries, List<YamlNode> items, boolean flow, String anchor) {
    YamlNode(ValueTree tree, int start, int end, List<MapEntry> entries, boolean flow, String anchor) {
        this(tree, start, end, entries, List.of(), flow, anchor);
    }

    static final String MERGE_KEY = "<<";

    record MapEntry(String name, YamlNode key, YamlNode value) {}

    Optional<MapEntry> entry(String name) {
        return entries.stream().filter(entry -> entry.name().equals(name)).findFirst();
    }

    /** Whether a merge key would bring in a value for a name. */
    boolean inherits(String name) {
        return entry(MERGE_KEY).stream()
                .flatMap(merge -> merge.value().tree().items().stream())
                .anyMatch(map -> map.get(name).isPresent());
    }
}
