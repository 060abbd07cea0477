package dev.sextant.core.execution;

import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.error.GraphQLException;
import dev.sextant.core.language.Parser;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.InputObjectType;
import dev.sextant.core.schema.InputValue;
import dev.sextant.core.schema.ListType;
import dev.sextant.core.schema.NamedType;
import dev.sextant.core.schema.OutputField;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.SchemaDirective;
import dev.sextant.core.schema.Type;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the query that asks a server for its schema, and answers it for a schema at hand. */
public final class Introspection {
    /** How many levels of {@code ofType} other tools ask for; enough for {@code [[[[T!]!]!]!]!}. */
    public static final int USUAL_DEPTH = 9;

    private Introspection() {}

    /** The parts of introspection that an older server refuses. */
    public enum Feature {
        /** {@code __Directive.locations}, since April 2016. */
        DIRECTIVE_LOCATIONS,
        /** {@code __Schema.subscriptionType}, since June 2018. */
        SUBSCRIPTION_TYPE,
        /** {@code __Schema.description}, since October 2021. */
        SCHEMA_DESCRIPTION,
        /** {@code __Directive.isRepeatable}, since October 2021. */
        REPEATABLE_DIRECTIVES,
        /** {@code __Type.specifiedByURL}, since October 2021. */
        SPECIFIED_BY_URL,
        /** Deprecated arguments and input fields, since September 2025. */
        INPUT_DEPRECATION,
        /** {@code __Type.isOneOf}, since September 2025. */
        ONE_OF
    }

    /** The query that asks for everything, to the usual depth. Its operation is called {@code IntrospectionQuery}. */
    public static String query() {
        return query(EnumSet.allOf(Feature.class), USUAL_DEPTH);
    }

    /** The query that asks for the given features only, and for the given number of levels of {@code ofType}. */
    public static String query(Set<Feature> features, int depth) {
        BiFunction<Feature, String, String> given = (feature, text) -> features.contains(feature) ? text : "";
        String allInputs = given.apply(Feature.INPUT_DEPRECATION, "(includeDeprecated: true)");
        return "query IntrospectionQuery { __schema { "
                + given.apply(Feature.SCHEMA_DESCRIPTION, "description ")
                + "queryType { name } mutationType { name } "
                + given.apply(Feature.SUBSCRIPTION_TYPE, "subscriptionType { name } ")
                + "types { ...FullType } directives { name description "
                + given.apply(Feature.REPEATABLE_DIRECTIVES, "isRepeatable ")
                + (features.contains(Feature.DIRECTIVE_LOCATIONS) ? "locations " : "onOperation onFragment onField ")
                + "args" + allInputs + " { ...InputValue } } } }\n"
                + "fragment FullType on __Type { kind name description "
                + given.apply(Feature.SPECIFIED_BY_URL, "specifiedByURL ")
                + given.apply(Feature.ONE_OF, "isOneOf ")
                + "fields(includeDeprecated: true) { name description args" + allInputs + " { ...InputValue } "
                + "type { ...TypeRef } isDeprecated deprecationReason } "
                + "inputFields" + allInputs + " { ...InputValue } interfaces { ...TypeRef } "
                + "enumValues(includeDeprecated: true) { name description isDeprecated deprecationReason } "
                + "possibleTypes { ...TypeRef } }\n"
                + "fragment InputValue on __InputValue { name description type { ...TypeRef } defaultValue "
                + given.apply(Feature.INPUT_DEPRECATION, "isDeprecated deprecationReason ")
                + "}\n"
                + "fragment TypeRef on __Type { kind name " + "ofType { kind name ".repeat(depth) + "} ".repeat(depth)
                + "}\n";
    }

    /**
     * The whole of a schema as <code>{"__schema": …}</code>, in plain maps and lists, however deep its list types are.
     *
     * @throws GraphQLException if the schema has no query type, without which there is no introspection
     */
    public static Map<String, @Nullable Object> of(Schema schema) {
        if (schema.rootType(OperationKind.QUERY) == null) {
            throw new GraphQLException("The schema has no query type, so it has no introspection result.");
        }
        Schema bare = schema.wire(wiring -> wiring.root((kind, context) -> Map.of()));
        int depth = Math.min(deepestWrapping(schema), Parser.MAX_DEPTH - USUAL_DEPTH);
        ExecutionResult result = Engine.of(bare)
                .execute(query(EnumSet.allOf(Feature.class), depth))
                .join();
        if (result.data() == null) {
            throw new GraphQLException(result.errors());
        }
        return result.data();
    }

    private static int deepestWrapping(Schema schema) {
        List<OutputField> fields = schema.types().stream()
                .flatMap(type -> type instanceof CompositeType composite ? composite.fields().stream() : Stream.empty())
                .toList();
        Stream<InputValue> inputs = Stream.of(
                        fields.stream().map(OutputField::arguments),
                        schema.directives().stream().map(SchemaDirective::arguments),
                        schema.types().stream()
                                .map(type ->
                                        type instanceof InputObjectType input ? input.fields() : List.<InputValue>of()))
                .flatMap(lists -> lists.flatMap(List::stream));
        return Stream.concat(fields.stream().map(OutputField::type), inputs.map(InputValue::type))
                .mapToInt(Introspection::wrappers)
                .reduce(USUAL_DEPTH, Math::max);
    }

    private static int wrappers(Type type) {
        return type instanceof NamedType
                ? 0
                : 1 + wrappers(type instanceof ListType list ? list.item() : type.nullable());
    }
}
