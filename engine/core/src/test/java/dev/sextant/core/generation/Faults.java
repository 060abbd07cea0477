package dev.sextant.core.generation;

import dev.sextant.core.ast.Argument;
import dev.sextant.core.ast.Directive;
import dev.sextant.core.ast.Field;
import dev.sextant.core.ast.FragmentDefinition;
import dev.sextant.core.ast.FragmentSpread;
import dev.sextant.core.ast.Node;
import dev.sextant.core.ast.ObjectField;
import dev.sextant.core.ast.SelectionSet;
import dev.sextant.core.ast.TypeDefinition;
import dev.sextant.core.ast.TypeRef;
import dev.sextant.core.ast.Value;
import dev.sextant.core.ast.Variable;
import dev.sextant.core.ast.VariableDefinition;
import dev.sextant.core.language.Parser;
import dev.sextant.core.schema.CompositeType;
import dev.sextant.core.schema.NamedType;
import dev.sextant.core.schema.Schema;
import dev.sextant.core.traversal.Cursor;
import dev.sextant.core.traversal.Visitor;
import dev.sextant.core.traversal.Walker;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;

/** Plants a random fault in a document. The text still parses; between them, the faults fire every rule. */
public final class Faults {
    private static final List<String> DEFINITIONS = List.of(
            "type Stray { a: Int }",
            "subscription Extra { __typename }",
            "query Op { __typename }",
            "{ __typename }",
            "fragment Idle on Query { __typename }",
            "query Deep { __schema { types { fields { type { ...Deeper } } } } } fragment Deeper on __Type { interfaces { inputFields { name } } }");

    private static final List<String> SELECTIONS = List.of(
            "nope",
            "... on Nope { a }",
            "... on String { a }",
            "...Nope",
            "__typename { a }",
            "__typename @nope(a: $b)",
            "__typename @deprecated",
            "__typename @skip",
            "__typename @include(if: $undefined)",
            "__typename @skip(if: true, nope: 1)",
            "s: __typename @stream",
            "... @defer { __typename }",
            "... @defer(if: false, label: \"x\") { __typename } ... @defer(label: \"x\") { __typename }",
            "... @defer(label: 5) @skip(if: false) { __typename }");

    private static final List<String> VALUES = List.of(
            "1",
            "3000000000",
            "1.5",
            "\"x\"",
            "true",
            "null",
            "NOPE",
            "[]",
            "[null]",
            "[[1]]",
            "{}",
            "{nope: 1}",
            "{id: 1, name: \"x\"}",
            "{id: null}");

    private final Schema schema;
    private final String text;
    private final Random random;
    private final List<Cursor> cursors = new ArrayList<>();

    private Faults(Schema schema, String text, Random random) {
        this.schema = schema;
        this.text = text;
        this.random = random;
        Walker.walk(schema, Parser.parseStrict(text), cursor -> {
            cursors.add(cursor);
            return cursor.node() instanceof TypeDefinition ? Visitor.Step.SKIP : Visitor.Step.CONTINUE;
        });
    }

    public static String plant(Schema schema, String text, Random random) {
        Faults faults = new Faults(schema, text, random);
        return Stream.generate(faults::attempt)
                .flatMap(Optional::stream)
                .filter(changed -> Parser.parse(changed).diagnostics().isEmpty())
                .findFirst()
                .orElseThrow();
    }

    private Optional<String> attempt() {
        List<Class<? extends Node>> repeatable = List.of(
                Argument.class,
                ObjectField.class,
                VariableDefinition.class,
                FragmentDefinition.class,
                Directive.class,
                Field.class);
        List<Class<? extends Node>> removable = List.of(
                Argument.class, ObjectField.class, VariableDefinition.class, FragmentSpread.class, SelectionSet.class);
        return switch (random.nextInt(14)) {
            case 0 -> Optional.of(text + Dice.pick(random, DEFINITIONS) + "\n");
            case 1, 2, 3 -> select(set -> Dice.pick(random, SELECTIONS));
            case 4 -> select(set -> "... on " + anyType(CompositeType.class) + " { __typename }");
            case 5 ->
                any(FragmentDefinition.class)
                        .flatMap(fragment -> select(set -> "..." + ((FragmentDefinition) fragment.node()).name()));
            case 6 ->
                select(set ->
                        set.parentType() == null || set.parentType().fields().isEmpty()
                                ? "id"
                                : Dice.pick(random, set.parentType().fields()).name());
            case 7 -> replace(Value.class, value -> Dice.pick(random, VALUES));
            case 8 -> any(Variable.class).flatMap(variable -> replace(Value.class, value -> source(variable)));
            case 9 -> replace(Dice.pick(random, repeatable), node -> source(node) + " " + source(node));
            case 10 -> replace(Dice.pick(random, removable), node -> "");
            case 11 ->
                replace(
                        TypeRef.class,
                        type -> random.nextBoolean() ? source(type).replace("!", "") : anyType(NamedType.class));
            case 12 ->
                replace(
                        Field.class,
                        field -> source(field) + " " + ((Field) field.node()).responseName() + ": __typename");
            default -> replace(Field.class, field -> source(field) + " " + withOneSubfieldChanged(field));
        };
    }

    private String withOneSubfieldChanged(Cursor field) {
        List<Cursor> below = cursors.stream()
                .filter(cursor -> cursor.node() instanceof Field
                        && cursor.ancestors().stream().anyMatch(node -> node == field.node()))
                .toList();
        Field changed = (Field) (below.isEmpty() ? field : Dice.pick(random, below)).node();
        return text.substring(field.node().start(), changed.start()) + changed.responseName() + ": id"
                + text.substring(changed.end(), field.node().end());
    }

    private Optional<String> select(Function<Cursor, String> selection) {
        return replace(
                SelectionSet.class,
                set -> "{ " + selection.apply(set) + " " + source(set).substring(1));
    }

    private Optional<String> replace(Class<? extends Node> kind, Function<Cursor, String> replacement) {
        return any(kind)
                .map(cursor -> text.substring(0, cursor.node().start())
                        + replacement.apply(cursor)
                        + text.substring(cursor.node().end()));
    }

    private Optional<Cursor> any(Class<? extends Node> kind) {
        List<Cursor> found = cursors.stream()
                .filter(cursor -> kind.isInstance(cursor.node()))
                .toList();
        return found.isEmpty() ? Optional.empty() : Optional.of(Dice.pick(random, found));
    }

    private String anyType(Class<? extends NamedType> kind) {
        return Dice.pick(
                        random, schema.types().stream().filter(kind::isInstance).toList())
                .name();
    }

    private String source(Cursor cursor) {
        return text.substring(cursor.node().start(), cursor.node().end());
    }
}
