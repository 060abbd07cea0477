package dev.sextant.core.schema;

import dev.sextant.core.ast.MemberDefinition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Members in the order of their definition, with look-up by name. Of two with one name the first counts. */
final class Members<T extends Member> {
    /** Up to this many, a scan is as fast as a hash table and takes no memory. */
    private static final int SCANNED = 8;

    private static final Members<?> NONE = new Members<>(List.of(), null);

    private final List<T> list;
    private final @Nullable Map<String, T> byName;

    private Members(List<T> list, @Nullable Map<String, T> byName) {
        this.list = list;
        this.byName = byName;
    }

    @SuppressWarnings("unchecked") // It has no members of any type.
    static <T extends Member> Members<T> none() {
        return (Members<T>) NONE;
    }

    static <D extends MemberDefinition, T extends Member> Members<T> of(List<D> definitions, Function<D, T> create) {
        if (definitions.isEmpty()) {
            return none();
        }
        Map<String, T> byName = definitions.size() > SCANNED ? new HashMap<>(definitions.size() * 2) : null;
        List<T> list = new ArrayList<>(definitions.size());
        for (D definition : definitions) {
            T member = create.apply(definition);
            if (byName != null
                    ? byName.putIfAbsent(member.name(), member) == null
                    : scan(list, member.name()) == null) {
                list.add(member);
            }
        }
        return new Members<>(List.copyOf(list), byName);
    }

    List<T> list() {
        return list;
    }

    @Nullable
    T get(String name) {
        return byName != null ? byName.get(name) : scan(list, name);
    }

    private static <T extends Member> @Nullable T scan(List<T> members, String name) {
        int hash = name.hashCode();
        for (int i = 0; i < members.size(); i++) {
            T member = members.get(i);
            if (member.name().hashCode() == hash && member.name().equals(name)) {
                return member;
            }
        }
        return null;
    }
}
