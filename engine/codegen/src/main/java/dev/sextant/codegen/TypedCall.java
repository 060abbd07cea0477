package dev.sextant.codegen;

import com.palantir.javapoet.ClassName;
import dev.sextant.codegen.Model.Role;
import dev.sextant.core.ast.Definition;
import dev.sextant.core.ast.Document;
import dev.sextant.core.ast.Field;
import dev.sextant.core.ast.FragmentDefinition;
import dev.sextant.core.ast.FragmentSpread;
import dev.sextant.core.ast.InlineFragment;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.ast.Selection;
import dev.sextant.core.ast.SelectionSet;
import dev.sextant.core.ast.TypeRef;
import dev.sextant.core.error.Diagnostic;
import dev.sextant.core.error.GraphQLException;
import dev.sextant.core.language.Parser;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.InputValue;
import dev.sextant.core.schema.ObjectType;
import dev.sextant.core.schema.OutputField;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.validation.Validator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes an operation as a call on a generated client. */
public final class TypedCall {
    private static final String INDENT = "    ";
    private static final int WIDTH = 60;
    private static final int MAX_SELECTIONS = 100_000;

    private final Model model;
    private final Map<String, FragmentDefinition> fragments = new HashMap<>();
    private final Imports imports = new Imports();
    private final JavaValues values;
    private int written;
    private int nesting;

    private TypedCall(
            Model model,
            Document document,
            OperationDefinition operation,
            Map<String, ? extends @Nullable Object> variables) {
        this.model = model;
        document.fragments().forEach(fragment -> fragments.put(fragment.name().value(), fragment));
        this.values = new JavaValues(model, imports, operation, variables);
    }

    /**
     * The imports, a blank line, and a statement that runs the operation on a context called {@code client}. Variables
     * become the values given, fragments are written out, and {@code @skip} and {@code @include} are decided.
     *
     * @param document has the fragments that the operation needs
     * @throws GraphQLException for an operation that is not valid, a value that does not fit its type, and what the
     *     client cannot say
     */
    public static String of(
            Schema schema,
            ClientOptions options,
            Document document,
            OperationDefinition operation,
            Map<String, ? extends @Nullable Object> variables) {
        requireValid(schema, document, operation);
        Model model = new Model(schema, options);
        ObjectType root = Objects.requireNonNull(schema.rootType(operation.kind()));
        TypedCall call = new TypedCall(model, document, operation, variables);
        String entity = call.imports.of(model.classOf(Role.OWN, root));
        String type = operation.kind() == OperationKind.SUBSCRIPTION
                ? call.imports.of(ClassName.get(Stream.class)) + "<" + entity + ">"
                : entity;
        String lambda =
                call.lambda(root, List.of(), List.of(), operation.selectionSet(), List.of("client", "result"), 1);
        return call.imports.lines() + "\n" + type + " result = client."
                + operation.kind().keyword() + "(" + lambda + ");\n";
    }

    private static void requireValid(Schema schema, Document document, OperationDefinition operation) {
        Document alone = Document.of(Stream.<Definition>concat(Stream.of(operation), document.fragments().stream())
                .toList());
        for (Diagnostic found : Validator.validate(schema, alone)) {
            if (found.isError() && !found.rule().startsWith("NoUnused")) {
                throw new GraphQLException(found.message());
            }
        }
    }

    /** The calls given come first, and the fields given are the business of the lambda around this one. */
    private String lambda(
            CompositeType type,
            List<String> first,
            List<String> shared,
            SelectionSet set,
            List<String> outer,
            int depth) {
        String name = Names.besides(
                Names.constant(Character.toLowerCase(type.name().charAt(0))
                        + type.name().substring(1)),
                outer);
        List<String> scope = Stream.concat(outer.stream(), Stream.of(name)).toList();
        List<String> calls = new ArrayList<>(first);
        Set<String> selected = new HashSet<>(shared);
        collect(type, set, calls, selected, scope, depth);
        if (calls.size() == first.size()) {
            // All was skipped, and a selection cannot be empty.
            calls.add(".typename()");
        }
        model.reach.fields(type).stream()
                .filter(field -> model.marks.isSelectedByDefault(field) && !selected.contains(field.name()))
                .forEach(field -> calls.add("." + model.withoutMethod(field) + "()"));
        return chain(name, calls, depth);
    }

    private void collect(
            CompositeType type,
            SelectionSet set,
            List<String> calls,
            Set<String> selected,
            List<String> scope,
            int depth) {
        enter(set);
        for (Selection selection : set.selections()) {
            if (!values.isIncluded(selection)) {
                continue;
            }
            if (selection instanceof Field field) {
                calls.add(modifiers(field) + field(type, field, scope, depth));
                selected.add(field.responseName());
                continue;
            }
            FragmentDefinition named = selection instanceof FragmentSpread spread
                    ? Objects.requireNonNull(fragments.get(spread.name().value()))
                    : null;
            TypeRef.Named condition =
                    named != null ? named.typeCondition() : ((InlineFragment) selection).typeCondition();
            SelectionSet inside = named != null ? named.selectionSet() : ((InlineFragment) selection).selectionSet();
            CompositeType narrower =
                    condition != null && model.schema.type(condition) instanceof CompositeType each ? each : type;
            if (narrower.equals(type) || (type instanceof ObjectType && narrower.includes(type))) {
                collect(type, inside, calls, selected, scope, depth);
            } else {
                model.hierarchy.objects(type).stream()
                        .filter(narrower::includes)
                        .forEach(object -> calls.add("." + model.onMethod(type, object) + "("
                                + lambda(
                                        object, List.of(), model.marks.implied(type.fields()), inside, scope, depth + 1)
                                + ")"));
            }
        }
        nesting--;
    }

    private String field(CompositeType owner, Field node, List<String> scope, int depth) {
        if (node.name().value().equals(ClientOptions.TYPENAME)) {
            return ".typename()";
        }
        OutputField field = owner.field(node.name().value());
        if (field == null || !model.reach.fields(owner).contains(field)) {
            throw new GraphQLException("The client has no method for " + owner.name() + "." + node.name() + ".");
        }
        Map<String, @Nullable Object> given = values.arguments(node.arguments());
        List<String> parameters = new ArrayList<>();
        for (InputValue argument : GeneratorDirectives.required(field)) {
            parameters.add(values.write(given.get(argument.name()), argument.type(), argument));
        }
        List<InputValue> optional = GeneratorDirectives.optional(field).stream()
                .filter(each -> given.containsKey(each.name()))
                .toList();
        Function<InputValue, String> value =
                argument -> values.write(given.get(argument.name()), argument.type(), argument);
        List<String> setters = List.of();
        if (model.marks.hasSelection(field)) {
            setters = optional.stream()
                    .map(each -> "." + model.argumentMethod(field, each) + "(" + value.apply(each) + ")")
                    .toList();
        } else if (!optional.isEmpty()) {
            String maybe = imports.of(RuntimeClasses.MAYBE);
            GeneratorDirectives.optional(field)
                    .forEach(each -> parameters.add(
                            maybe + (optional.contains(each) ? ".of(" + value.apply(each) + ")" : ".absent()")));
        }
        if (field.type().named() instanceof CompositeType target && node.selectionSet() != null) {
            parameters.add(lambda(target, setters, List.of(), node.selectionSet(), scope, depth + 1));
        } else if (!setters.isEmpty()) {
            parameters.add(chain(Names.besides("arguments", scope), setters, depth + 1));
        }
        return "." + Names.member(field.name()) + "(" + String.join(", ", parameters) + ")";
    }

    private String modifiers(Field field) {
        String alias = field.alias() == null ? "" : ".as(" + Literals.quoted(field.responseName()) + ")";
        return alias
                + field.directives().stream()
                        .filter(directive ->
                                !JavaValues.CONDITIONS.contains(directive.name().value()))
                        .map(directive -> ".withDirective("
                                + Literals.quoted(directive.name().value()) + ", "
                                + values.literals(directive.arguments()) + ")")
                        .collect(Collectors.joining());
    }

    /** Written out, fragments can make a short operation very long or very deep. */
    private void enter(SelectionSet set) {
        written += set.selections().size();
        if (++nesting > Parser.MAX_DEPTH) {
            throw new GraphQLException(
                    "With its fragments written out, this is nested more than 500 levels deep, which is the limit.");
        } else if (written > MAX_SELECTIONS) {
            throw new GraphQLException(
                    "With its fragments written out, this has more than 100,000 selections, which is the limit.");
        }
    }

    private static String chain(String name, List<String> calls, int depth) {
        String flat = String.join("", calls);
        String line = "\n" + INDENT.repeat(depth + 1);
        return name + " -> " + name
                + (flat.length() <= WIDTH && !flat.contains("\n") ? flat : line + String.join(line, calls));
    }
}
