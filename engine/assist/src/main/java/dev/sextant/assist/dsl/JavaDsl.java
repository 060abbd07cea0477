package dev.sextant.assist.dsl;

import dev.sextant.assist.internal.Nodes;
import dev.sextant.core.ast.Argument;
import dev.sextant.core.ast.Directed;
import dev.sextant.core.ast.Directive;
import dev.sextant.core.ast.Document;
import dev.sextant.core.ast.Field;
import dev.sextant.core.ast.FragmentDefinition;
import dev.sextant.core.ast.FragmentSpread;
import dev.sextant.core.ast.InlineFragment;
import dev.sextant.core.ast.Name;
import dev.sextant.core.ast.Node;
import dev.sextant.core.ast.OperationDefinition;
import dev.sextant.core.ast.OperationKind;
import dev.sextant.core.ast.Selection;
import dev.sextant.core.ast.SelectionSet;
import dev.sextant.core.ast.TypeRef;
import dev.sextant.core.ast.Value;
import dev.sextant.core.ast.VariableDefinition;
import dev.sextant.core.document.Documents;
import dev.sextant.core.document.Fragment;
import dev.sextant.core.document.OperationVariable;
import dev.sextant.core.error.GraphQLException;
import dev.sextant.core.language.Parsed;
import dev.sextant.core.language.Parser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns an operation into Java. */
public final class JavaDsl {
    private static final String STEP = "    ";
    private static final Set<String> RESERVED = Set.of(("_ abstract assert boolean break byte case catch char class "
                    + "const continue default do document double else enum extends false final finally float for goto "
                    + "if implements import instanceof int interface long native new null package private protected "
                    + "public return short static strictfp super switch synchronized this throw throws transient true "
                    + "try void volatile while Documents List Map TypeRef Values")
            .split(" ", -1));

    private final Parsed parsed;
    private final JavaValues values = new JavaValues();
    private final Set<String> locals = new HashSet<>(RESERVED);
    private final Map<String, String> fragments = new HashMap<>();
    private final Set<String> unfinished = new HashSet<>();
    private final StringBuilder statements = new StringBuilder();
    private final Set<String> parameters = new HashSet<>();

    private JavaDsl(Parsed parsed) {
        this.parsed = parsed;
    }

    /**
     * Imports, an empty line, and statements that end in the declaration of {@code document}. Comments, descriptions
     * and directives on variable definitions are left out, since the builders have no place for them.
     *
     * @throws GraphQLException if the text has a syntax error, or lacks a variable or a fragment that it uses
     */
    public static String of(Parsed parsed, @Nullable OperationDefinition operation) {
        if (!parsed.diagnostics().isEmpty()) {
            throw new GraphQLException(parsed.diagnostics().get(0).message());
        }
        if (operation == null) {
            throw new GraphQLException("The text has no operation.");
        }
        return new JavaDsl(parsed).write(operation);
    }

    private String write(OperationDefinition operation) {
        operation.variables().forEach(this::declare);
        declareFragments(operation);
        Name name = operation.name();
        String kind = operation.kind().keyword();
        String start = name != null
                ? kind + "(" + quote(name) + ", "
                : operation.kind() == OperationKind.QUERY
                        ? "query("
                        : "operation(" + values.use(OperationKind.class) + "."
                                + operation.kind().name() + ", null, ";
        declare(
                Document.class,
                "document",
                start + body(kind, List.of(), operation, operation.selectionSet(), "") + ")");
        return values.imports().stream().map(type -> "import " + type + ";\n").collect(Collectors.joining()) + "\n"
                + statements;
    }

    private void declare(VariableDefinition definition) {
        Name name = definition.variable().name();
        Value preset = definition.defaultValue();
        String local = newLocal(name.value());
        declare(
                OperationVariable.class,
                local,
                "variable(" + quote(name) + ", " + values.type(definition.type()) + ")"
                        + (preset == null ? "" : ".withDefault(" + values.value(preset) + ")"));
        values.declare(name.value(), local);
    }

    /** Java wants each fragment declared before those that spread it. */
    private void declareFragments(Node user) {
        for (FragmentSpread spread : Nodes.under(user, FragmentSpread.class)) {
            String name = spread.name().value();
            if (fragments.containsKey(name)) {
                continue;
            }
            FragmentDefinition fragment = Nodes.fragment(parsed, name)
                    .orElseThrow(() -> new GraphQLException("There is no fragment \"" + name + "\"."));
            if (!unfinished.add(name) || unfinished.size() > Parser.MAX_DEPTH) {
                throw new GraphQLException("The fragment \"" + name + "\" spreads itself, or is nested too deeply.");
            }
            declareFragments(fragment);
            unfinished.remove(name);
            String local = newLocal(name);
            fragments.put(name, local);
            declare(
                    Fragment.class,
                    local,
                    "fragment(" + quote(name) + ", " + quote(fragment.typeCondition()) + ", "
                            + body("fragment", List.of(), fragment, fragment.selectionSet(), "") + ")");
        }
    }

    private void declare(Class<?> type, String local, String call) {
        statements.append(values.use(type) + " " + local + " = " + values.use(Documents.class) + "." + call + ";\n");
    }

    /** A lambda that makes some calls, then applies the directives, and then selects. */
    private String body(String wanted, List<String> first, Directed owner, @Nullable SelectionSet set, String indent) {
        String parameter = freeName(wanted);
        parameters.add(parameter);
        List<String> calls = new ArrayList<>(first);
        owner.directives().forEach(directive -> calls.add("directive(" + directive(directive, false) + ")"));
        List<String> plain = new ArrayList<>();
        for (Selection selection : set == null ? List.<Selection>of() : set.selections()) {
            if (selection instanceof Field field && isPlain(field)) {
                if (!plain.isEmpty()) {
                    calls.remove(calls.size() - 1);
                }
                plain.add(quote(field.name()));
                calls.add("select(" + String.join(", ", plain) + ")");
            } else {
                plain.clear();
                calls.add(call(selection, indent + STEP));
            }
        }
        parameters.remove(parameter);
        String dot = calls.size() == 1 && !calls.get(0).contains("\n") ? "." : "\n" + indent + STEP + ".";
        return parameter + " -> " + parameter + dot + String.join(dot, calls);
    }

    private String call(Selection selection, String indent) {
        if (selection instanceof Field field) {
            List<String> first = new ArrayList<>();
            if (field.alias() != null) {
                first.add("alias(" + quote(field.responseName()) + ")");
            }
            field.arguments()
                    .forEach(each ->
                            first.add("argument(" + quote(each.name()) + ", " + values.value(each.value()) + ")"));
            return "field(" + quote(field.name()) + ", "
                    + body(field.name().value(), first, field, field.selectionSet(), indent) + ")";
        }
        if (selection instanceof InlineFragment inline) {
            TypeRef.Named on = inline.typeCondition();
            return (on == null ? "group(" : "on(" + quote(on) + ", ")
                    + body(on == null ? "group" : on.toString(), List.of(), inline, inline.selectionSet(), indent)
                    + ")";
        }
        FragmentSpread spread = (FragmentSpread) selection;
        List<Directive> directives = spread.directives();
        String call = "spread(" + fragments.get(spread.name().value())
                + (directives.isEmpty() ? "" : ", " + directive(directives.get(0), true)) + ")";
        if (directives.size() < 2) {
            return call;
        }
        // A spread takes one directive. The others mean the same on a group around it.
        String group = freeName("group");
        return directives.stream()
                .skip(1)
                .map(other -> ".directive(" + directive(other, false) + ")")
                .collect(Collectors.joining("", "group(" + group + " -> " + group, "." + call + ")"));
    }

    private String directive(Directive directive, boolean alwaysMap) {
        return quote(directive.name())
                + (alwaysMap || !directive.arguments().isEmpty()
                        ? ", " + values.map(directive.arguments(), Argument::name, Argument::value)
                        : "");
    }

    private static boolean isPlain(Field field) {
        return field.alias() == null
                && field.arguments().isEmpty()
                && field.directives().isEmpty()
                && field.selectionSet() == null;
    }

    private String newLocal(String name) {
        String local = freeName(name);
        locals.add(local);
        return local;
    }

    private String freeName(String name) {
        return Nodes.freeName(
                Character.toLowerCase(name.charAt(0)) + name.substring(1),
                Stream.concat(locals.stream(), parameters.stream()).toList());
    }

    private static String quote(Object name) {
        return JavaValues.quote(name.toString());
    }
}
