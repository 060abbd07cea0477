package dev.sextant.core.definition;

import dev.sextant.core.ast.Definition;
import dev.sextant.core.ast.Directive;
import dev.sextant.core.ast.DirectiveDefinition;
import dev.sextant.core.ast.DirectiveLocation;
import dev.sextant.core.ast.Document;
import dev.sextant.core.ast.EnumValueDefinition;
import dev.sextant.core.ast.FieldDefinition;
import dev.sextant.core.ast.InputValueDefinition;
import dev.sextant.core.ast.Name;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.ast.Origin;
import dev.sextant.core.ast.RootOperation;
import dev.sextant.core.ast.SchemaDefinition;
import dev.sextant.core.ast.StringValue;
import dev.sextant.core.ast.TypeDefinition;
import dev.sextant.core.ast.TypeKind;
import dev.sextant.core.ast.TypeRef;
import dev.sextant.core.ast.Value;
import dev.sextant.core.error.GraphQLError;
import dev.sextant.core.error.GraphQLException;
import dev.sextant.core.error.Result;
import dev.sextant.core.error.internal.Wording;
import dev.sextant.core.language.Parser;
import dev.sextant.core.schema.internal.Prelude;
import dev.sextant.core.source.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns an introspection result of any edition into SDL nodes. */
final class IntrospectionReader {
    /** How servers from before April 2016 say where a directive may stand. */
    private static final Map<String, List<String>> OLD_LOCATIONS = Map.of(
            "onOperation", List.of("QUERY", "MUTATION", "SUBSCRIPTION"),
            "onFragment", List.of("FRAGMENT_DEFINITION", "FRAGMENT_SPREAD", "INLINE_FRAGMENT"),
            "onField", List.of("FIELD"));

    private final List<GraphQLError> warnings = new ArrayList<>();

    private IntrospectionReader() {}

    static Result<Document> read(Map<String, ?> result) {
        Map<?, ?> data = result.get("data") instanceof Map<?, ?> wrapped ? wrapped : result;
        Map<?, ?> schema = data.get("__schema") instanceof Map<?, ?> wrapped ? wrapped : data;
        if (!schema.containsKey("types")) {
            return Result.failure(
                    GraphQLError.of("This is not an introspection result: it has no \"__schema\" with \"types\"."));
        }
        IntrospectionReader reader = new IntrospectionReader();
        try {
            return new Result.Success<>(reader.document(new JsonObject(schema, () -> "__schema")), reader.warnings);
        } catch (GraphQLException e) {
            return new Result.Failure<>(e.errors());
        }
    }

    private Document document(JsonObject schema) {
        List<RootOperation> roots = new ArrayList<>();
        for (OperationKind kind : OperationKind.values()) {
            if (schema.has(kind.keyword() + "Type")) {
                roots.add(new RootOperation(kind, named(schema.object(kind.keyword() + "Type")), Origin.NONE));
            }
        }
        List<Definition> definitions = new ArrayList<>();
        definitions.add(new SchemaDefinition(description(schema), false, List.of(), roots, Origin.NONE));
        for (DirectiveDefinition directive : schema.map("directives", this::directive)) {
            if (!Prelude.directives().containsKey(directive.name().value())
                    && !directive.locations().isEmpty()) {
                definitions.add(directive);
            }
        }
        for (TypeDefinition type : schema.map("types", this::type)) {
            if (!Prelude.types().containsKey(type.name().value())) {
                definitions.add(type);
            }
        }
        return Document.of(definitions);
    }

    private TypeDefinition type(JsonObject type) {
        TypeKind kind = Arrays.stream(TypeKind.values())
                .filter(candidate -> candidate.name().equals(type.string("kind")))
                .findFirst()
                .orElseThrow(() -> new GraphQLException(type.wrong("kind", Wording.anyOf(List.of(TypeKind.values())))));
        // graphql-js 15 spells it with a lower-case end.
        String url = type.optionalString(type.has("specifiedByURL") ? "specifiedByURL" : "specifiedByUrl");
        List<Directive> directives = kind == TypeKind.SCALAR && url != null
                ? List.of(Sdl.specifiedBy(url))
                : type.flag("isOneOf") ? List.of(Sdl.oneOf()) : List.of();
        boolean hasFields = kind == TypeKind.OBJECT || kind == TypeKind.INTERFACE;
        return new TypeDefinition(
                description(type),
                false,
                kind,
                type.name(),
                hasFields ? type.map("interfaces", IntrospectionReader::named) : List.of(),
                directives,
                kind == TypeKind.UNION ? type.map("possibleTypes", IntrospectionReader::named) : List.of(),
                hasFields ? type.map("fields", this::field) : List.of(),
                kind == TypeKind.INPUT_OBJECT ? type.map("inputFields", this::inputValue) : List.of(),
                kind == TypeKind.ENUM ? type.map("enumValues", IntrospectionReader::enumValue) : List.of(),
                Origin.NONE);
    }

    private FieldDefinition field(JsonObject field) {
        return new FieldDefinition(
                description(field),
                field.name(),
                field.map("args", this::inputValue),
                reference(field.object("type"), 0),
                deprecation(field),
                Origin.NONE);
    }

    private InputValueDefinition inputValue(JsonObject input) {
        return new InputValueDefinition(
                description(input),
                input.name(),
                reference(input.object("type"), 0),
                defaultValue(input),
                deprecation(input),
                Origin.NONE);
    }

    private static EnumValueDefinition enumValue(JsonObject value) {
        return new EnumValueDefinition(description(value), value.name(), deprecation(value), Origin.NONE);
    }

    /** Locations from later editions are left out, and with them a directive that has no other. */
    private DirectiveDefinition directive(JsonObject directive) {
        Stream<String> old = OLD_LOCATIONS.keySet().stream()
                .sorted()
                .filter(directive::flag)
                .flatMap(key -> OLD_LOCATIONS.getOrDefault(key, List.of()).stream());
        List<Name> locations = Stream.concat(
                        directive.list("locations").stream().map(String::valueOf), old)
                .filter(name -> DirectiveLocation.named(name) != null)
                .distinct()
                .map(Name::of)
                .toList();
        return new DirectiveDefinition(
                description(directive),
                directive.name(),
                directive.map("args", this::inputValue),
                directive.flag("isRepeatable"),
                locations,
                Origin.NONE);
    }

    /** Some servers give a string's default without quotes; to drop it could make an optional argument required. */
    private @Nullable Value defaultValue(JsonObject input) {
        String text = input.optionalString("defaultValue");
        if (text == null) {
            return null;
        }
        Result<Value> parsed = Parser.parseValue(new Source("the default of \"" + input.name() + "\"", text));
        if (!parsed.isSuccess()) {
            warnings.add(input.wrong("defaultValue", "a GraphQL literal; it was taken as a string"));
        }
        return parsed.orElse(new StringValue(text, false, Origin.NONE));
    }

    private static TypeRef reference(JsonObject type, int lists) {
        String kind = type.optionalString("kind");
        boolean list = "LIST".equals(kind);
        if (!list && !"NON_NULL".equals(kind)) {
            return named(type);
        }
        if (!type.has("ofType")) {
            throw new GraphQLException(type.wrong("ofType", "there; introspect again, asking for more levels of it")
                    .withExtension("code", Schemas.TYPE_TOO_DEEP));
        }
        if (lists > Parser.MAX_DEPTH
                || (!list && "NON_NULL".equals(type.object("ofType").optionalString("kind")))) {
            throw new GraphQLException(
                    type.wrong("ofType", "a nullable type with at most " + Parser.MAX_DEPTH + " levels of lists"));
        }
        return list
                ? reference(type.object("ofType"), lists + 1).list()
                : reference(type.object("ofType"), lists).nonNull();
    }

    private static TypeRef.Named named(JsonObject type) {
        return new TypeRef.Named(type.name(), Origin.NONE);
    }

    private static @Nullable StringValue description(JsonObject element) {
        return Sdl.description(element.optionalString("description"));
    }

    private static List<Directive> deprecation(JsonObject member) {
        return member.flag("isDeprecated")
                ? List.of(Sdl.deprecated(member.optionalString("deprecationReason")))
                : List.of();
    }
}
