package dev.sextant.assist.builder;

import dev.sextant.assist.internal.ArgumentLayout;
import dev.sextant.assist.internal.Edits;
import dev.sextant.assist.internal.LayoutEdits;
import dev.sextant.assist.internal.Nodes;
import dev.sextant.assist.internal.Snippet;
import dev.sextant.assist.internal.UsedNames;
import dev.sextant.assist.internal.VariablesLayout;
import dev.sextant.assist.refactor.Rewrite;
import dev.sextant.assist.refactor.internal.Fragments;
import dev.sextant.assist.refactor.internal.Parameters;
import dev.sextant.assist.refactor.internal.VariableNames;
import dev.sextant.assist.text.CaretEdit;
import dev.sextant.assist.text.Span;
import dev.sextant.assist.text.TextEdit;
import dev.sextant.core.ast.Field;
import dev.sextant.core.ast.ListValue;
import dev.sextant.core.ast.Name;
import dev.sextant.core.ast.Node;
import dev.sextant.core.ast.ObjectField;
import dev.sextant.core.ast.ObjectValue;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.ast.StringValue;
import dev.sextant.core.ast.Value;
import dev.sextant.core.ast.Variable;
import dev.sextant.core.error.GraphQLError;
import dev.sextant.core.error.Result;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.language.Parser;
import dev.sextant.core.language.TokenKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Edits of whole operations and fragments, for the row of a {@link Builder} that a path names or lies under. */
public final class OperationEdits {
    private static final int MOST_VARIABLES = 200;

    private OperationEdits() {}

    /** Names or renames the operation, and writes it first if the text has none of its kind. */
    public static Result<RowEdit> rename(Builder builder, RowPath path, String name) {
        return operationOf(builder, path).flatMap(root -> {
            BuilderContext context = root.context;
            OperationDefinition own = (OperationDefinition) root.definition();
            List<String> taken = namesOf(context.parsed(), own);
            return checked(name, taken)
                    .map(good -> own == null
                            ? added(root, good, null)
                            : new RowEdit(EditCompleter.of(root, naming(context, own, good)), root.path));
        });
    }

    /** Adds an operation of the same kind, and puts the caret in it. */
    public static Result<RowEdit> add(Builder builder, RowPath path) {
        return operationOf(builder, path)
                .map(root -> added(root, Nodes.freeName(root.newName(), namesOf(root.context.parsed(), null)), null));
    }

    /** Adds a copy of the operation under another name, and puts the caret in it. */
    public static Result<RowEdit> duplicate(Builder builder, RowPath path) {
        return operationOf(builder, path).flatMap(root -> {
            if (!(root.definition() instanceof OperationDefinition own)
                    || own.origin().isDamaged()) {
                return refusal("There is no complete operation to duplicate.");
            }
            String name = Nodes.freeName(
                    (own.name() == null
                                    ? own.kind().defaultTypeName()
                                    : own.name().value()) + "Copy",
                    namesOf(root.context.parsed(), null));
            TextEdit naming = naming(root.context, own, name);
            return Result.success(added(
                    root,
                    name,
                    naming.applyTo(root.context.text())
                            .substring(
                                    own.start(),
                                    own.end() + naming.replacement().length() - (naming.end() - naming.start()))));
        });
    }

    /** Deletes the operation. Its comments stay, and so do its fragments. */
    public static Result<RowEdit> delete(Builder builder, RowPath path) {
        return operationOf(builder, path)
                .flatMap(root -> Optional.ofNullable(root.definition())
                        .map(own -> Result.success(new RowEdit(
                                CaretEdit.after(root.context.splices().removeDefinition(own)), root.path)))
                        .orElseGet(() -> refusal("There is no operation to delete.")));
    }

    /** Moves what is selected under a row into a new fragment, which the row then spreads. */
    public static Result<RowEdit> extractFragment(Builder builder, RowPath path, String name) {
        if (!(builder.find(path).orElse(null) instanceof SelectionHolder holder)
                || holder.selections().isEmpty()) {
            return refusal("Select some fields under it first.");
        }
        BuilderContext context = holder.context;
        List<String> taken = new ArrayList<>(List.of("on"));
        context.shared()
                .visibleIn(context.parsed().document())
                .forEach(each -> taken.add(each.name().value()));
        Span range = new Span(
                holder.selections().get(0).start(),
                holder.selections().get(holder.selections().size() - 1).end());
        return checked(name, taken)
                .flatMap(good -> Fragments.extract(context.schema(), context.parsed(), range, good)
                        .map(edit -> Parser.parse(edit.edit().applyTo(context.text())))
                        .map(after -> Result.success(
                                new RowEdit(EditCompleter.leadingTo(holder, after), path.then("..." + good))))
                        .orElseGet(() -> refusal("The selection has a syntax error, or is a fragment already.")));
    }

    /**
     * Turns every argument of the operation, and of the fragments that it uses in this text, into a variable. A filter gets
     * one for each value that it compares with.
     */
    public static Result<Rewrite> toVariables(Builder builder, RowPath path, String variables) {
        return operationOf(builder, path).flatMap(root -> {
            Parsed parsed = root.context.parsed();
            String json = variables;
            for (int made = 0; root.isTicked() && made < MOST_VARIABLES; made++) {
                Optional<Rewrite> next = nextVariable(root, parsed, json);
                if (next.isEmpty()) {
                    break;
                }
                parsed = Parser.parse(
                        next.get().document().edit().applyTo(parsed.source().text()));
                json = next.get().variables().applyTo(json);
            }
            return json.equals(variables)
                    ? refusal("No argument is left that could become a variable, or Variables is not a JSON object.")
                    : Result.success(new Rewrite(
                            EditCompleter.leadingTo(root, ArgumentLayout.after(root.context.parsed(), parsed)),
                            VariablesLayout.after(variables, TextEdit.between(variables, json))));
        });
    }

    private static Optional<Rewrite> nextVariable(OperationRow root, Parsed parsed, String json) {
        OperationDefinition operation =
                (OperationDefinition) parsed.document().definitions().get(root.index());
        Set<String> spread = UsedNames.of(parsed, operation).fragments();
        return Stream.<Node>concat(
                        Stream.of(operation),
                        parsed.document().fragments().stream()
                                .filter(each -> spread.contains(each.name().value())))
                .flatMap(definition -> Nodes.under(definition, Field.class).stream())
                .flatMap(field -> field.arguments().stream())
                .flatMap(argument -> constants(argument, argument.value()))
                .flatMap(entry -> Parameters.toVariable(root.context.schema(), parsed, json, entry.start()).stream())
                .findFirst();
    }

    /** The entries whose values are to become variables: this one, or those inside a filter or beside a variable. */
    private static Stream<Node> constants(Node entry, Value value) {
        boolean isFilter = Nodes.under(value, ObjectField.class).stream()
                .anyMatch(field -> VariableNames.isOperator(field.name().value()));
        if (!isFilter && Nodes.under(value, Variable.class).isEmpty()) {
            return Stream.of(entry);
        }
        return (value instanceof ListValue list ? list.items().stream() : Stream.of(value))
                .flatMap(item -> item instanceof ObjectValue object ? object.fields().stream() : Stream.empty())
                .flatMap(field -> constants(field, field.value()));
    }

    /** Only a lone operation may go without a name, so one that has none gets one. */
    private static RowEdit added(OperationRow root, String name, @Nullable String whole) {
        BuilderContext context = root.context;
        List<String> taken = new ArrayList<>(namesOf(context.parsed(), null));
        taken.add(name);
        List<TextEdit> edits = new ArrayList<>();
        for (OperationDefinition other : context.parsed().document().operations()) {
            if (other.name() == null) {
                taken.add(Nodes.freeName(other.kind().defaultTypeName(), taken));
                edits.add(naming(context, other, taken.get(taken.size() - 1)));
            }
        }
        edits.add(context.splices()
                .addDefinition(
                        whole != null
                                ? Snippet.of(whole)
                                : new Snippet(root.step() + " " + name, Snippet.of(SelectionHolder.TYPENAME))));
        TextEdit all = Edits.join(context.text(), edits);
        return new RowEdit(new CaretEdit(all, all.applyTo(context.text()).lastIndexOf('}')), root.path);
    }

    private static TextEdit naming(BuilderContext context, OperationDefinition operation, String name) {
        Name old = operation.name();
        if (old != null) {
            return new TextEdit(old.start(), old.end(), name);
        }
        StringValue description = operation.description();
        LayoutEdits.Token first =
                context.splices().tokenAfter(description == null ? operation.start() : description.end());
        if (first.kind() == TokenKind.BRACE_OPEN) {
            return new TextEdit(first.start(), first.start(), "query " + name + " ");
        }
        return new TextEdit(
                first.end(), first.end() + (context.text().startsWith(" (", first.end()) ? 1 : 0), " " + name);
    }

    private static List<String> namesOf(Parsed parsed, @Nullable OperationDefinition except) {
        return parsed.document().operations().stream()
                .filter(operation -> except == null || operation.start() != except.start())
                .flatMap(operation -> Stream.ofNullable(operation.name()))
                .map(Name::value)
                .toList();
    }

    private static Result<String> checked(String typed, List<String> taken) {
        String name = typed.strip();
        if (!Name.isValid(name)) {
            return refusal("\"" + name + "\" is not a name. Use letters, digits and underscores, and no digit first.");
        }
        return taken.contains(name) ? refusal("The name \"" + name + "\" is taken.") : Result.success(name);
    }

    private static Result<OperationRow> operationOf(Builder builder, RowPath path) {
        return builder.find(RowPath.of(path.steps().get(0))).orElse(null) instanceof OperationRow root
                ? Result.success(root)
                : refusal("Put the caret in an operation first.");
    }

    private static <T> Result<T> refusal(String reason) {
        return Result.failure(GraphQLError.of(reason));
    }
}
