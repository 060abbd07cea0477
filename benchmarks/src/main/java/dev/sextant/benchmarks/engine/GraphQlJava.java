package dev.sextant.benchmarks.engine;

import dev.sextant.benchmarks.inputs.Ship;
import graphql.ExecutionResult;
import graphql.GraphQL;
import graphql.language.Document;
import graphql.parser.Parser;
import graphql.schema.GraphQLSchema;
import graphql.schema.idl.RuntimeWiring;
import graphql.schema.idl.SchemaGenerator;
import graphql.schema.idl.SchemaParser;
import graphql.validation.Validator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** graphql-java, with its default settings. */
final class GraphQlJava implements Contender {
    private final GraphQLSchema schema;
    private final GraphQL github;
    private final GraphQL fleet;

    GraphQlJava(String sdl, List<?> ships) {
        schema = schema(sdl);
        github = GraphQL.newGraphQL(schema).build();
        RuntimeWiring wiring = RuntimeWiring.newRuntimeWiring()
                .type("Query", type -> type.dataFetcher("ships", environment -> ships))
                .build();
        fleet = GraphQL.newGraphQL(build(Ship.SCHEMA, wiring)).build();
    }

    @Override
    public GraphQLSchema schema(String sdl) {
        return build(sdl, RuntimeWiring.MOCKED_WIRING);
    }

    @Override
    public Object validate(String operation) {
        Document document = Parser.parse(operation);
        EngineBenchmark.requireNone(new Validator().validateDocument(schema, document, Locale.ROOT));
        return document;
    }

    @Override
    public Map<String, ?> introspect(String query) {
        return data(github.execute(query));
    }

    @Override
    public Map<String, ?> list(String query) {
        return data(fleet.execute(query));
    }

    private static GraphQLSchema build(String sdl, RuntimeWiring wiring) {
        return new SchemaGenerator().makeExecutableSchema(new SchemaParser().parse(sdl), wiring);
    }

    private static Map<String, ?> data(ExecutionResult result) {
        EngineBenchmark.requireNone(result.getErrors());
        return Objects.requireNonNull(result.getData());
    }
}
