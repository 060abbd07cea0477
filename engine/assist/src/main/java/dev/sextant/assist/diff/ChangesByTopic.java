package dev.sextant.assist.diff;

import dev.sextant.core.schema.EnumType;
import dev.sextant.core.schema.Member;
import dev.sextant.core.schema.NamedType;
import dev.sextant.core.schema.Schema;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Leads from what a document uses to the changes that concern it, so that no document is tried against them all. */
final class ChangesByTopic {
    private final Schema after;
    private final Map<String, List<Change>> changes = new HashMap<>();
    private final Map<NamedType, List<String>> changedInputs = new HashMap<>();

    ChangesByTopic(List<Change> all, Schema after) {
        this.after = after;
        for (Change change : all) {
            change.topics()
                    .forEach(topic -> changes.computeIfAbsent(topic, any -> new ArrayList<>())
                            .add(change));
        }
    }

    /** The changes that name any of some topics, each once. */
    List<Change> about(Collection<String> topics) {
        return topics.stream()
                .flatMap(topic -> changes.getOrDefault(topic, List.of()).stream())
                .distinct()
                .toList();
    }

    /** The changed input fields and enum values that a value of a type of the old schema may hold, at any depth. */
    List<String> topicsInside(NamedType input) {
        return changedInputs.computeIfAbsent(input, this::search);
    }

    private List<String> search(NamedType first) {
        List<String> topics = new ArrayList<>();
        Set<NamedType> reached = new HashSet<>();
        Deque<NamedType> unread = new ArrayDeque<>(List.of(first));
        while (!unread.isEmpty()) {
            NamedType type = unread.pop();
            if (reached.add(type)) {
                Stream.of(
                                type instanceof EnumType choices ? choices.values() : List.<Member>of(),
                                Uses.inputsOf(type),
                                Uses.inputsOf(after.type(type.name())))
                        .flatMap(List::stream)
                        .map(member -> member.coordinate().toString())
                        .filter(changes::containsKey)
                        .forEach(topics::add);
                Uses.inputsOf(type).forEach(field -> unread.add(field.type().named()));
            }
        }
        return topics;
    }
}
