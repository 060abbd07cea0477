package dev.sextant.core.differential;

import dev.sextant.core.definition.Schemas;
import dev.sextant.core.generation.OperationGenerator;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.InterfaceType;
import dev.sextant.core.schema.NamedType;
import dev.sextant.core.schema.ScalarType;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.schema.Type;
import dev.sextant.core.schema.UnionType;
import graphql.ExecutionInput;
import graphql.GraphQL;
import graphql.Scalars;
import graphql.schema.DataFetcher;
import graphql.schema.GraphQLScalarType;
import graphql.schema.idl.FieldWiringEnvironment;
import graphql.schema.idl.RuntimeWiring;
import graphql.schema.idl.SchemaGenerator;
import graphql.schema.idl.SchemaParser;
import graphql.schema.idl.WiringFactory;
import java.util.Map;

/** graphql-java, running a schema of ours on {@link UnreliableData}. */
final class GraphqlJava {
    private final GraphQL engine;

    GraphqlJava(Schema schema) {
        RuntimeWiring.Builder wiring = RuntimeWiring.newRuntimeWiring().wiringFactory(new WiringFactory() {
            @Override
            public DataFetcher<?> getDefaultDataFetcher(FieldWiringEnvironment field) {
                Type type = ((CompositeType) schema.type(field.getParentType().getName()))
                        .field(field.getFieldDefinition().getName())
                        .type();
                return call -> call.getGraphQlContext()
                        .<UnreliableData>get("data")
                        .resolve(
                                type,
                                call.getExecutionStepInfo().getPath().toList(),
                                UnreliableData.withInherited(call.getArguments(), call.getSource()));
            }
        });
        for (NamedType type : schema.types()) {
            if (type instanceof ScalarType && !type.isBuiltIn()) {
                wiring.scalar(GraphQLScalarType.newScalar()
                        .name(type.name())
                        .coercing(Scalars.GraphQLString.getCoercing())
                        .build());
            } else if (type instanceof InterfaceType || type instanceof UnionType) {
                wiring.type(
                        type.name(),
                        builder -> builder.typeResolver(call -> call.getSchema()
                                .getObjectType(
                                        call.<Map<String, String>>getObject().get("__typename"))));
            }
        }
        engine = GraphQL.newGraphQL(new SchemaGenerator()
                        .makeExecutableSchema(new SchemaParser().parse(Schemas.toSdl(schema)), wiring.build()))
                .build();
    }

    Map<String, Object> execute(OperationGenerator.Generated operation, UnreliableData data) {
        ExecutionInput input = ExecutionInput.newExecutionInput(operation.text())
                .variables(operation.variables())
                .graphQLContext(Map.of("data", data))
                .build();
        return engine.execute(input).toSpecification();
    }
}
