package dev.sextant.core.validation.internal;

import dev.sextant.core.ast.Argument;
import dev.sextant.core.ast.Directive;
import dev.sextant.core.ast.DirectiveLocation;
import dev.sextant.core.ast.Document;
import dev.sextant.core.ast.Node;
import dev.sextant.core.ast.ObjectValue;
import dev.sextant.core.ast.TypeRef;
import dev.sextant.core.schema.InputValue;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.SchemaElement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The parts of a document that both the rules for operations and those for SDL look at. */
public abstract class DocumentIndex {
    private final Schema schema;
    private final Document document;
    private final List<Applied> applied = new ArrayList<>();
    private final List<Call> calls = new ArrayList<>();
    private final List<ObjectValue> objectValues = new ArrayList<>();
    private final List<TypeRef.Named> typeRefs = new ArrayList<>();

    /** The directives applied in one place. */
    public record Applied(List<Directive> directives, DirectiveLocation location) {}

    /** A field or directive with its arguments. If the schema does not know it, there is no target and there are no parameters. */
    public record Call(
            Node node, List<Argument> arguments, @Nullable SchemaElement target, List<InputValue> parameters) {}

    protected DocumentIndex(Schema schema, Document document) {
        this.schema = schema;
        this.document = document;
    }

    public final Schema schema() {
        return schema;
    }

    public final Document document() {
        return document;
    }

    public final List<Applied> applied() {
        return applied;
    }

    public final List<Call> calls() {
        return calls;
    }

    public final List<ObjectValue> objectValues() {
        return objectValues;
    }

    public final List<TypeRef.Named> typeRefs() {
        return typeRefs;
    }

    /** The names that a type reference may use. */
    public abstract Stream<String> typeNames();

    /** Whether a type reference may use a name. */
    public abstract boolean knowsType(String name);
}
