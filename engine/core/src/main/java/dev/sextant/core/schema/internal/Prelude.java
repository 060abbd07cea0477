package dev.sextant.core.schema.internal;

import dev.sextant.core.ast.DirectiveDefinition;
import dev.sextant.core.ast.Document;
import dev.sextant.core.ast.FieldDefinition;
import dev.sextant.core.ast.Node;
import dev.sextant.core.ast.TypeDefinition;
import dev.sextant.core.language.Parser;
import dev.sextant.core.source.Location;
import dev.sextant.core.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The built-in scalars and directives and the introspection types, as {@code prelude.graphql} defines them. */
public final class Prelude {
    /** The type in the prelude that only serves to define {@code __typename}, {@code __schema} and {@code __type}. */
    private static final String META = "__Meta";

    private static final Source SOURCE = read();
    private static final Document DOCUMENT = Parser.parse(SOURCE).toResult().orThrow();
    private static final Map<String, TypeDefinition> TYPES = new LinkedHashMap<>();
    private static final Map<String, DirectiveDefinition> DIRECTIVES = new LinkedHashMap<>();
    private static final List<FieldDefinition> META_FIELDS;

    static {
        DOCUMENT.definitions(TypeDefinition.class)
                .forEach(type -> TYPES.put(type.name().value(), type));
        DOCUMENT.definitions(DirectiveDefinition.class)
                .forEach(directive -> DIRECTIVES.put(directive.name().value(), directive));
        META_FIELDS = Objects.requireNonNull(TYPES.remove(META)).fields();
    }

    private Prelude() {}

    /** The built-in types by name. */
    public static Map<String, TypeDefinition> types() {
        return Collections.unmodifiableMap(TYPES);
    }

    /** The built-in directives by name. */
    public static Map<String, DirectiveDefinition> directives() {
        return Collections.unmodifiableMap(DIRECTIVES);
    }

    /** {@code __typename}, {@code __schema} and {@code __type}, in that order. */
    public static List<FieldDefinition> metaFields() {
        return META_FIELDS;
    }

    /** Whether a definition comes from here. */
    public static boolean isBuiltIn(Node definition) {
        Location location = definition.origin().location();
        return location != null && location.source().equals(SOURCE);
    }

    private static Source read() {
        try (InputStream in = Objects.requireNonNull(Prelude.class.getResourceAsStream("prelude.graphql"))) {
            return new Source("built-in", new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
