package dev.sextant.core.execution;

import dev.sextant.core.ast.Document;
import dev.sextant.core.ast.Name;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.error.Diagnostic;
import dev.sextant.core.error.GraphQLError;
import dev.sextant.core.error.GraphQLException;
import dev.sextant.core.error.Result;
import dev.sextant.core.error.internal.Wording;
import dev.sextant.core.metadata.Metadata;
import dev.sextant.core.schema.EventSource;
import dev.sextant.core.schema.ExceptionHandler;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.validation.Validator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;

/** A valid operation with its coerced variables and its root value: all that is settled before the first field runs. */
record Operation(Schema schema, OperationDefinition node, ObjectPlan plan, Object root, Metadata context) {
    static Result<Operation> prepare(Schema schema, ExecutionRequest request) {
        return request.document().flatMap(document -> {
            List<GraphQLError> errors = Validator.validate(schema, document).stream()
                    .filter(Diagnostic::isError)
                    .map(Diagnostic::toError)
                    .toList();
            if (!errors.isEmpty()) {
                return new Result.Failure<>(errors);
            }
            return choose(document, request.operationName())
                    .flatMap(node -> VariableCoercion.coerce(schema, node, request.variables())
                            .flatMap(literals ->
                                    start(schema, node, new Planner(schema, document, literals), request.context())));
        });
    }

    OperationKind kind() {
        return node.kind();
    }

    /** CreateSourceEventStream in the specification. */
    Result<Flow.Publisher<?>> events() {
        FieldPlan field = plan.field(0);
        try {
            EventSource source = schema.wiring().eventSource(field.definition());
            if (source == null) {
                throw new GraphQLException("Field \"" + field.definition() + "\" has no source of events.");
            }
            field.requireArguments();
            return Result.success(Objects.requireNonNull(source.subscribe(root, new FieldCall(this, field, null))));
        } catch (Exception e) {
            return new Result.Failure<>(streamErrors(e));
        }
    }

    /** The errors for a failure of the subscription's event source. */
    List<GraphQLError> streamErrors(Throwable failure) {
        FieldPlan field = plan.field(0);
        return schema.wiring().errorsFor(failure, ExceptionHandler.Site.RESOLVER).stream()
                .map(error -> Errors.located(error, field.selections(), List.of(field.responseName())))
                .toList();
    }

    /** GetOperation in the specification. */
    private static Result<OperationDefinition> choose(Document document, @Nullable String name) {
        List<OperationDefinition> operations = document.operations();
        List<OperationDefinition> chosen = name == null
                ? operations
                : operations.stream()
                        .filter(operation -> name.equals(Objects.toString(operation.name(), null)))
                        .toList();
        if (chosen.size() == 1) {
            return Result.success(chosen.get(0));
        }
        List<Name> names = operations.stream()
                .map(OperationDefinition::name)
                .filter(Objects::nonNull)
                .toList();
        String problem = name != null
                ? "The document has no operation \"" + name + "\"."
                : operations.isEmpty() ? "The document has no operation." : "The document has several operations.";
        return Result.failure(
                GraphQLError.of(names.isEmpty() ? problem : problem + " Choose " + Wording.anyOf(names) + "."));
    }

    private static Result<Operation> start(Schema schema, OperationDefinition node, Planner planner, Metadata context) {
        try {
            ObjectPlan plan = planner.plan(
                    Objects.requireNonNull(schema.rootType(node.kind())),
                    List.of(node.selectionSet()),
                    node.kind() == OperationKind.SUBSCRIPTION);
            Object root = Objects.requireNonNull(schema.wiring().rootResolver().resolve(node.kind(), context));
            return Result.success(new Operation(schema, node, plan, root, context));
        } catch (Exception e) {
            return new Result.Failure<>(schema.wiring().errorsFor(e, ExceptionHandler.Site.ROOT_RESOLVER));
        }
    }
}
