package dev.sextant.core.schema;

import dev.sextant.core.ast.TypeDefinition;
import dev.sextant.core.ast.TypeRef;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An object, interface or union type: one that takes a selection set. */
public abstract sealed class CompositeType extends NamedType permits ObjectType, InterfaceType, UnionType {
    private final List<ObjectType> possibleTypes = new ArrayList<>(1);
    private Set<CompositeType> supertypes = Set.of();
    private List<InterfaceType> interfaces = List.of();
    private Members<OutputField> fields = Members.none();

    CompositeType(List<TypeDefinition> definitions) {
        super(definitions);
    }

    /** The fields, in the order of their definition; none for a union. */
    public final List<OutputField> fields() {
        return fields.list();
    }

    /** The field of a name, or null. For {@code __typename} and its like, see {@link Schema#field}. */
    public final @Nullable OutputField field(String name) {
        return fields.get(name);
    }

    /** The interfaces that it implements; none for a union. */
    public final List<InterfaceType> interfaces() {
        return interfaces;
    }

    /** The object types that a value of this type can have; for an object type, itself. */
    public final List<ObjectType> possibleTypes() {
        return Collections.unmodifiableList(possibleTypes);
    }

    /** Whether the other type is this one, implements it, or is a member of it. */
    public final boolean includes(CompositeType other) {
        return equals(other) || other.supertypes.contains(this);
    }

    /** Whether a value can be of both types, so that a fragment on one may be spread in the other. */
    public final boolean overlaps(CompositeType other) {
        if (possibleTypes.size() > other.possibleTypes.size()) {
            return other.overlaps(this);
        }
        return equals(other) || possibleTypes.stream().anyMatch(other::includes);
    }

    @Override
    final void link(Function<TypeRef, Type> types) {
        fields = Members.of(gather(TypeDefinition::fields), field -> new OutputField(this, field, types));
        List<InterfaceType> implemented = new ArrayList<>();
        for (TypeRef name : gather(TypeDefinition::interfaces)) {
            if (types.apply(name) instanceof InterfaceType wider && narrow(wider)) {
                implemented.add(wider);
            }
        }
        interfaces = List.copyOf(implemented);
        for (TypeRef name : gather(TypeDefinition::unionMembers)) {
            if (types.apply(name) instanceof ObjectType member) {
                member.narrow(this);
            }
        }
        if (this instanceof ObjectType object) {
            possibleTypes.add(object);
        }
    }

    /** Makes this a subtype of an interface or union, and tells whether that is news. */
    final boolean narrow(CompositeType wider) {
        if (supertypes.isEmpty()) {
            supertypes = new HashSet<>();
        }
        boolean added = supertypes.add(wider);
        if (added && this instanceof ObjectType object) {
            wider.possibleTypes.add(object);
        }
        return added;
    }
}
