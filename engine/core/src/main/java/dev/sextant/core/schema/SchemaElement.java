package dev.sextant.core.schema;

import dev.sextant.core.ast.Name;
import dev.sextant.core.ast.Node;
import dev.sextant.core.ast.StringValue;
import dev.sextant.core.language.SchemaCoordinate;
import dev.sextant.core.metadata.Metadata;
import org.jspecify.annotations.Nullable;

/** Anything in a schema that has a name and a schema coordinate. Elements are compared by identity. */
public abstract sealed class SchemaElement permits NamedType, Member, SchemaDirective {
    private final String name;
    private final @Nullable String description;

    SchemaElement(Name name, @Nullable StringValue description) {
        this.name = name.value();
        this.description = description == null ? null : description.value();
    }

    /** The name. */
    public final String name() {
        return name;
    }

    /** The description, in Markdown, or null. */
    public final @Nullable String description() {
        return description;
    }

    /** The node that defines the element, which knows its place in the source. */
    public abstract Node definition();

    /** The coordinate that names the element. */
    public abstract SchemaCoordinate coordinate();

    /** The values attached to the element's definition. */
    public Metadata metadata() {
        return definition().metadata();
    }

    /** The coordinate as text. */
    @Override
    public final String toString() {
        return coordinate().toString();
    }
}
